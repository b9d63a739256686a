# Medication and the study treatment.
eztrial-library: 1

concept:
  concomitant-medication:
    name: Concomitant medication
    description: A medicine that the patient takes besides the study treatment, or took before it.
    template: concomitant-medication
    code: C53630
    synonyms: [Prior medication, Conmed]
    categories: [Treatments]
    items:
      - {element: treatment, type: text, label: Medicine, question: "What is the medicine?", required: true}
      - {element: indication, type: text, question: "What is it for?"}
      - {element: dose, type: quantity, units: {code_list: medication-unit}}
      - {element: dose-form, type: coding, choices: {code_list: medication-form}}
      - {element: frequency, type: coding, choices: {code_list: medication-frequency}}
      - {element: route, type: coding, choices: {code_list: medication-route}}
      - {element: start, type: date, may_be_partial: true, required: true}
      - {element: ongoing, type: boolean}
      - {element: end, type: date, may_be_partial: true}
      - {element: standard-term, type: text}
      - {element: drug-class, type: coding}
      - {element: comment, type: text}

  study-drug-exposure:
    name: Study drug administration
    description: One dose of the study treatment, or a period of unchanged dosing.
    template: exposure
    code: C177924
    synonyms: [Exposure, Dosing]
    categories: [Treatments]
    items:
      - {element: treatment, type: text, required: true}
      - {element: dose, type: quantity, required: true, units: {code_list: medication-unit}}
      - {element: dose-form, type: coding, choices: {code_list: medication-form}}
      - {element: frequency, type: coding, choices: {code_list: medication-frequency}}
      - {element: route, type: coding, choices: {code_list: medication-route}}
      - {element: start, type: date, required: true}
      - {element: end, type: date}
      - {element: adjustment, type: text}
      - {element: comment, type: text}

  dispensed-amount:
    name: Amount dispensed
    description: The study treatment handed to the patient.
    template: finding
    code: C78721
    categories: [Treatments]
    cdash_prefix: DA
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C78732, terms: [{value: DISPAMT, code: C78721}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C78731, terms: [{value: Dispensed Amount, code: C78721}]}
      - {element: reference, type: text, label: Kit number}
      - element: result
        type: quantity
        question: How much was dispensed?
        required: true
        units:
          cdisc_list: C71620
          terms:
            - {value: TABLET, label: Tablet, code: C48542}
            - {value: CAPSULE, label: Capsule, code: C48480}
            - {value: mL, code: C28254}
      - {element: collected, type: date, required: true}

  returned-amount:
    name: Amount returned
    description: The study treatment that the patient brought back.
    template: finding
    code: C78722
    categories: [Treatments]
    cdash_prefix: DA
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C78732, terms: [{value: RETAMT, code: C78722}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C78731, terms: [{value: Returned Amount, code: C78722}]}
      - {element: reference, type: text, label: Kit number}
      - element: result
        type: quantity
        question: How much was returned?
        required: true
        units:
          cdisc_list: C71620
          terms:
            - {value: TABLET, label: Tablet, code: C48542}
            - {value: CAPSULE, label: Capsule, code: C48480}
            - {value: mL, code: C28254}
      - {element: collected, type: date, required: true}

concept-collection:
  drug-accountability:
    name: Drug accountability
    description: What went home with the patient, and what came back.
    concepts: [dispensed-amount, returned-amount]
    shared_elements: [collected]
