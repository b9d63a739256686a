# ECG, physical examination, lung function and questions. Limits catch slips of the pen: they are not
# reference ranges.
eztrial-library: 1

concept:
  ecg-heart-rate:
    name: ECG mean heart rate
    description: Beats in a minute, over the whole tracing.
    template: ecg
    code: C119259
    other_codes: [{code: 76282-3, system: LOINC}]
    synonyms: [Ventricular rate]
    categories: [ECG]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C71153, terms: [{value: EGHRMN, code: C119259}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C71152, terms: [{value: ECG Mean Heart Rate, code: C119259}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: beats/min, code: C49673}]}
        standard_unit: beats/min
        minimum: 20
        maximum: 300
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - element: method
        type: coding
        source: fixed
        choices: {cdisc_list: C71151, terms: [{value: 12 LEAD STANDARD, code: C71102}]}
      - {element: collected, type: date-time, required: true}

  pr-interval:
    name: PR interval
    description: From the start of the P wave to the start of the QRS complex.
    template: ecg
    code: C117773
    other_codes: [{code: 8625-6, system: LOINC}]
    synonyms: [PQ interval]
    categories: [ECG]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C71153, terms: [{value: PRAG, code: C117773}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C71152, terms: [{value: "PR Interval, Aggregate", code: C117773}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: ms, code: C41140}]}
        standard_unit: ms
        minimum: 50
        maximum: 600
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - element: method
        type: coding
        source: fixed
        choices: {cdisc_list: C71151, terms: [{value: 12 LEAD STANDARD, code: C71102}]}
      - {element: collected, type: date-time, required: true}

  qrs-duration:
    name: QRS duration
    description: From the start of the QRS complex to its end.
    template: ecg
    code: C117779
    other_codes: [{code: 8633-0, system: LOINC}]
    categories: [ECG]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C71153, terms: [{value: QRSAG, code: C117779}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C71152, terms: [{value: "QRS Duration, Aggregate", code: C117779}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: ms, code: C41140}]}
        standard_unit: ms
        minimum: 40
        maximum: 300
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - element: method
        type: coding
        source: fixed
        choices: {cdisc_list: C71151, terms: [{value: 12 LEAD STANDARD, code: C71102}]}
      - {element: collected, type: date-time, required: true}

  qt-interval:
    name: QT interval
    description: From the start of the QRS complex to the end of the T wave.
    template: ecg
    code: C117783
    other_codes: [{code: 8634-8, system: LOINC}]
    categories: [ECG]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C71153, terms: [{value: QTAG, code: C117783}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C71152, terms: [{value: "QT Interval, Aggregate", code: C117783}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: ms, code: C41140}]}
        standard_unit: ms
        minimum: 200
        maximum: 800
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - element: method
        type: coding
        source: fixed
        choices: {cdisc_list: C71151, terms: [{value: 12 LEAD STANDARD, code: C71102}]}
      - {element: collected, type: date-time, required: true}

  qtcf-interval:
    name: QTcF interval
    description: The QT interval, corrected for heart rate by Fridericia's formula.
    template: ecg
    code: C117786
    other_codes: [{code: 76634-5, system: LOINC}]
    synonyms: [Corrected QT]
    categories: [ECG]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C71153, terms: [{value: QTCFAG, code: C117786}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C71152, terms: [{value: "QTcF Interval, Aggregate", code: C117786}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: ms, code: C41140}]}
        standard_unit: ms
        minimum: 200
        maximum: 800
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - element: method
        type: coding
        source: fixed
        choices: {cdisc_list: C71151, terms: [{value: 12 LEAD STANDARD, code: C71102}]}
      - {element: collected, type: date-time, required: true}

  ecg-interpretation:
    name: ECG interpretation
    description: The reader's judgement of the whole tracing.
    template: ecg
    code: C41255
    categories: [ECG]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C71153, terms: [{value: INTP, code: C41255}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C71152, terms: [{value: Interpretation, code: C41255}]}
      - element: result
        type: coding
        question: How does the ECG read?
        required: true
        choices: {code_list: normal-abnormal}
      - {element: significance, type: boolean, question: "If abnormal, is it clinically significant?"}
      - {element: position, type: coding, choices: {code_list: body-position}}
      - element: method
        type: coding
        source: fixed
        choices: {cdisc_list: C71151, terms: [{value: 12 LEAD STANDARD, code: C71102}]}
      - {element: collected, type: date-time, required: true}

  physical-examination:
    name: Physical examination finding
    description: One record for each system that is examined.
    template: physical-examination
    code: C83119
    synonyms: [Physical exam]
    categories: [Examination]
    items:
      - {element: test-code, type: coding, source: fixed, choices: {terms: [{value: PHYSEXAM}]}}
      - {element: test-name, type: coding, source: fixed, choices: {terms: [{value: Physical Examination}]}}
      - element: category
        type: coding
        label: Body system
        required: true
        choices:
          terms:
            - {value: GENERAL APPEARANCE, label: General appearance}
            - {value: SKIN, label: Skin}
            - {value: HEAD AND NECK, label: Head and neck}
            - {value: HEART, label: Heart}
            - {value: LUNGS, label: Lungs}
            - {value: ABDOMEN, label: Abdomen}
            - {value: LIMBS, label: Limbs}
            - {value: NERVOUS SYSTEM, label: Nervous system}
            - {value: OTHER, label: Other}
      - element: result
        type: text
        question: What was found? Write NORMAL if nothing was.
        required: true
      - {element: significance, type: boolean, question: "If abnormal, is it clinically significant?"}
      - {element: collected, type: date, required: true}

  fev1:
    name: FEV1
    description: The air blown out in the first second of a forced breath.
    template: respiratory-test
    code: C38084
    synonyms: [Forced expiratory volume in one second]
    categories: [Lung function]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C111106, terms: [{value: FEV1, code: C38084}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C111107, terms: [{value: Forced Expiratory Volume in 1 Second, code: C38084}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: L, code: C48505}, {value: mL, code: C28254}]}
        standard_unit: L
        conversions: [{unit: mL, divisor: 1000}]
        minimum: 0.1
        maximum: 8
        decimals: 2
      - {element: collected, type: date-time, required: true}

  fvc:
    name: Forced vital capacity
    description: All the air blown out in a forced breath.
    template: respiratory-test
    code: C111361
    synonyms: [FVC]
    categories: [Lung function]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C111106, terms: [{value: FVC, code: C111361}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C111107, terms: [{value: Forced Vital Capacity, code: C111361}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: L, code: C48505}, {value: mL, code: C28254}]}
        standard_unit: L
        conversions: [{unit: mL, divisor: 1000}]
        minimum: 0.2
        maximum: 10
        decimals: 2
      - {element: collected, type: date-time, required: true}

  peak-expiratory-flow:
    name: Peak expiratory flow
    description: The fastest flow in a forced breath.
    template: respiratory-test
    code: C41372
    synonyms: [PEF, Peak flow]
    categories: [Lung function]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C111106, terms: [{value: PEF, code: C41372}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C111107, terms: [{value: Peak Expiratory Flow, code: C41372}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: L/min, code: C67388}, {value: L/s, code: C67390}]}
        standard_unit: L/min
        conversions: [{unit: L/s, multiplier: 60}]
        minimum: 30
        maximum: 1000
      - {element: collected, type: date-time, required: true}

  pain-intensity:
    name: Pain intensity
    description: The patient rates their pain from 0, for none, to 10.
    template: question
    code: C105261
    categories: [Questions]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C105134, terms: [{value: PI0101, code: C105261}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C105133, terms: [{value: PI01-Pain Intensity, code: C105261}]}
      - element: category
        type: coding
        source: fixed
        choices: {cdisc_list: C100129, terms: [{value: PI, code: C105167}]}
      - element: result
        type: number
        question: How bad is your pain now, from 0 (none) to 10?
        required: true
        minimum: 0
        maximum: 10
        decimals: 0
      - {element: collected, type: date, required: true}

concept-collection:
  ecg:
    name: 12-lead ECG
    description: The readings of one tracing.
    concepts: [ecg-heart-rate, pr-interval, qrs-duration, qt-interval, qtcf-interval, ecg-interpretation]
    shared_elements: [collected, position]

  spirometry:
    name: Spirometry
    description: The best of a set of forced breaths.
    code: C85397
    concepts: [fev1, fvc, peak-expiratory-flow]
    shared_elements: [collected]
