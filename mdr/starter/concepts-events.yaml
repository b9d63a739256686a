# Adverse events, history and clinical events.
eztrial-library: 1

concept:
  adverse-event:
    name: Adverse event
    description: Anything untoward that befalls the patient, whether or not the treatment caused it.
    template: adverse-event
    code: C41331
    synonyms: [AE]
    categories: [Events]
    items:
      - {element: reported-term, type: text, question: "What was the adverse event?", required: true}
      - {element: start, type: date, may_be_partial: true, required: true}
      - {element: ongoing, type: boolean}
      - {element: end, type: date, may_be_partial: true}
      - {element: severity, type: coding, required: true, choices: {code_list: event-severity}}
      - {element: serious, type: boolean, question: "Was it serious?", required: true}
      - {element: fatal, type: boolean}
      - {element: life-threatening, type: boolean}
      - {element: hospitalisation, type: boolean}
      - {element: disability, type: boolean}
      - {element: congenital, type: boolean}
      - {element: medically-important, type: boolean}
      - {element: causality, type: coding, required: true, choices: {code_list: event-causality}}
      - {element: action, type: coding, choices: {code_list: event-action}}
      - {element: treated, type: boolean}
      - {element: outcome, type: coding, choices: {code_list: event-outcome}}
      - {element: lowest-level-term, type: coding}
      - {element: standard-term, type: text}
      - {element: standard-code, type: number}
      - {element: high-level-term, type: coding}
      - {element: high-level-group, type: coding}
      - {element: body-system, type: coding}
      - {element: organ-class, type: coding}
      - {element: comment, type: text}

  medical-history:
    name: Medical history
    description: A condition or an operation from before the study.
    template: medical-history
    code: C200145
    synonyms: [Past illness]
    categories: [Events]
    items:
      - {element: reported-term, type: text, question: "What is the condition?", required: true}
      - {element: start, type: date, may_be_partial: true}
      - {element: ongoing, type: boolean}
      - {element: end, type: date, may_be_partial: true}
      - {element: collected, type: date}
      - {element: standard-term, type: text}
      - {element: body-system, type: text}
      - {element: comment, type: text}

  hypoglycaemic-event:
    name: Hypoglycaemic event
    description: An episode of low blood glucose.
    template: event
    synonyms: [Hypoglycemia, Low blood sugar]
    categories: [Events]
    cdash_prefix: CE
    items:
      - {element: reported-term, type: coding, source: fixed, choices: {terms: [{value: HYPOGLYCEMIA}]}}
      - {element: start, type: date-time, required: true}
      - {element: end, type: date-time}
      - {element: serious, type: boolean}
      - {element: comment, type: text}
    extra_items:
      - name: CESYMP
        type: boolean
        label: Had symptoms
        question: Did the patient have symptoms?
        required: true
      - name: CEASSIST
        type: boolean
        label: Needed another person's help
        question: Did the patient need help to recover?
        required: true
      - name: CEGLUC
        type: quantity
        label: Lowest glucose
        question: What was the lowest glucose measured?
        second_name: CEGLUCU
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mg/dL, code: C67015}]}
        standard_unit: mmol/L
        conversions: [{unit: mg/dL, divisor: 18.016}]
        minimum: 0
        maximum: 10

  asthma-exacerbation:
    name: Asthma exacerbation
    description: A worsening of asthma that needs a change of treatment.
    template: event
    synonyms: [Asthma attack]
    categories: [Events]
    cdash_prefix: CE
    items:
      - element: reported-term
        type: coding
        source: fixed
        choices: {terms: [{value: ASTHMA EXACERBATION}]}
      - {element: start, type: date, required: true}
      - {element: ongoing, type: boolean}
      - {element: end, type: date}
      - {element: severity, type: coding, required: true, choices: {code_list: event-severity}}
      - {element: serious, type: boolean}
      - {element: comment, type: text}
    extra_items:
      - name: CESTEROI
        type: boolean
        label: Systemic steroids for 3 days or more
        question: Were systemic corticosteroids taken for three days or more?
        required: true
      - name: CEEMERG
        type: boolean
        label: Emergency visit
        question: Did it lead to an emergency visit?
        required: true
      - name: CEADMIT
        type: boolean
        label: Admitted to hospital
        question: Was the patient admitted to hospital?
        required: true
