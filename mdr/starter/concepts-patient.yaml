# Who the patient is, and their way through the study.
eztrial-library: 1

concept:
  birth-date:
    name: Birth date
    description: The day on which the patient was born, or as much of it as may be recorded.
    template: demographic
    code: C83217
    synonyms: [Date of birth]
    categories: [Demographics]
    items:
      - element: birth
        type: date
        question: What is the patient's date of birth?
        required: true
        may_be_partial: true

  age:
    name: Age
    description: Whole years at the time of consent.
    template: demographic
    code: C69260
    categories: [Demographics]
    items:
      - element: age
        type: quantity
        required: true
        question: How old is the patient?
        units: {cdisc_list: C66781, terms: [{value: YEARS, code: C29848}]}
        standard_unit: YEARS
        minimum: 0
        maximum: 120
        decimals: 0

  sex:
    name: Sex
    description: The patient's sex.
    template: demographic
    code: C28421
    categories: [Demographics]
    items:
      - element: sex
        type: coding
        question: What is the patient's sex?
        required: true
        choices: {code_list: sex}

  race:
    name: Race
    description: As the patient reports it.
    template: demographic
    code: C17049
    categories: [Demographics]
    items:
      - element: race
        type: coding
        question: Of which races is the patient?
        many: true
        choices: {code_list: race}

  ethnicity:
    name: Ethnicity
    description: As the patient reports it.
    template: demographic
    code: C16564
    synonyms: [Ethnic group]
    categories: [Demographics]
    items:
      - element: ethnicity
        type: coding
        question: Is the patient Hispanic or Latino?
        choices: {code_list: ethnicity}

  education-level:
    name: Level of education
    description: The highest level that the patient completed.
    template: subject-characteristic
    code: C17953
    categories: [Demographics]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C74559, terms: [{value: EDULEVEL, code: C17953}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C103330, terms: [{value: Level of Education Attained, code: C17953}]}
      - element: result
        type: coding
        question: What is the highest level of education completed?
        required: true
        choices:
          terms:
            - {value: NONE, label: None}
            - {value: PRIMARY, label: Primary}
            - {value: SECONDARY, label: Secondary}
            - {value: TERTIARY, label: Tertiary}
      - {element: collected, type: date, required: true}

  childbearing-potential:
    name: Childbearing potential
    description: Whether the patient could become pregnant.
    template: finding
    code: C106508
    categories: [Demographics]
    cdash_prefix: RP
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C106479, terms: [{value: CHILDPOT, code: C106508}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C106478, terms: [{value: Childbearing Potential, code: C106508}]}
      - {element: result, type: boolean, question: "Could the patient become pregnant?", required: true}
      - {element: collected, type: date, required: true}

  informed-consent:
    name: Informed consent
    description: The patient agreed to take part.
    template: disposition
    code: C16735
    categories: [Disposition]
    items:
      - element: standard-term
        type: coding
        source: fixed
        choices: {cdisc_list: C114118, terms: [{value: INFORMED CONSENT OBTAINED, code: C16735}]}
      - element: reported-term
        type: coding
        source: fixed
        choices: {terms: [{value: INFORMED CONSENT OBTAINED}]}
      - element: category
        type: coding
        source: fixed
        choices: {cdisc_list: C74558, terms: [{value: PROTOCOL MILESTONE, code: C74588}]}
      - {element: start, type: date, question: "When did the patient give consent?", required: true}

  randomisation:
    name: Randomisation
    description: The patient was given a treatment by chance.
    template: disposition
    code: C114209
    synonyms: [Randomization]
    categories: [Disposition]
    items:
      - element: standard-term
        type: coding
        source: fixed
        choices: {cdisc_list: C114118, terms: [{value: RANDOMIZED, code: C114209}]}
      - {element: reported-term, type: coding, source: fixed, choices: {terms: [{value: RANDOMIZED}]}}
      - element: category
        type: coding
        source: fixed
        choices: {cdisc_list: C74558, terms: [{value: PROTOCOL MILESTONE, code: C74588}]}
      - {element: start, type: date, question: "When was the patient randomised?", required: true}

  disposition-event:
    name: End of study
    description: Whether the patient completed the study, and if not, why.
    template: disposition
    code: C74590
    synonyms: [Disposition event]
    categories: [Disposition]
    items:
      - element: standard-term
        type: coding
        question: How did the study end for the patient?
        required: true
        choices: {code_list: completion-status}
      - {element: reported-term, type: text, label: In your own words, required: true}
      - element: category
        type: coding
        source: fixed
        choices: {cdisc_list: C74558, terms: [{value: DISPOSITION EVENT, code: C74590}]}
      - element: subcategory
        type: coding
        source: fixed
        choices: {cdisc_list: C170443, terms: [{value: STUDY PARTICIPATION, code: C170569}]}
      - {element: start, type: date, required: true}
      - {element: comment, type: text}

  treatment-disposition:
    name: End of treatment
    description: Whether the patient completed the study treatment, and if not, why. Follow-up may go on.
    template: disposition
    code: C74590
    synonyms: [Treatment discontinuation]
    categories: [Disposition]
    items:
      - element: standard-term
        type: coding
        question: How did the study treatment end?
        required: true
        choices: {code_list: completion-status}
      - {element: reported-term, type: text, label: In your own words, required: true}
      - element: category
        type: coding
        source: fixed
        choices: {cdisc_list: C74558, terms: [{value: DISPOSITION EVENT, code: C74590}]}
      - element: subcategory
        type: coding
        source: fixed
        choices: {cdisc_list: C170443, terms: [{value: STUDY TREATMENT, code: C170570}]}
      - {element: start, type: date, required: true}
      - {element: comment, type: text}

  eligibility-criterion-not-met:
    name: Eligibility criterion not met
    description: One record for each of the study's criteria that the patient fails.
    template: eligibility
    code: C164344
    categories: [Disposition]
    items:
      - {element: test-code, type: coding, label: Criterion, source: assigned}
      - {element: test-name, type: coding, label: Text of the criterion, source: assigned}
      - element: category
        type: coding
        source: assigned
        choices:
          cdisc_list: C66797
          terms:
            - {value: INCLUSION, label: Inclusion, code: C25532}
            - {value: EXCLUSION, label: Exclusion, code: C25370}
      - {element: result, type: boolean, question: "Is the criterion true of the patient?", required: true}
      - {element: collected, type: date, required: true}

  protocol-deviation:
    name: Protocol deviation
    description: Something was not done as the protocol says.
    template: event
    code: C50996
    synonyms: [Protocol violation]
    categories: [Disposition]
    cdash_prefix: DV
    items:
      - {element: reported-term, type: text, question: "What was the deviation?", required: true}
      - element: standard-term
        type: coding
        label: Kind of deviation
        source: collected
        choices:
          terms:
            - {value: CONSENT, label: Consent}
            - {value: ELIGIBILITY, label: Eligibility}
            - {value: STUDY TREATMENT, label: Study treatment}
            - {value: PROHIBITED MEDICATION, label: Prohibited medication}
            - {value: VISIT SCHEDULE, label: Visit schedule}
            - {value: PROCEDURE, label: Procedure}
            - {value: OTHER, label: Other}
      - element: category
        type: coding
        choices: {terms: [{value: IMPORTANT, label: Important}, {value: NOT IMPORTANT, label: Not important}]}
      - {element: start, type: date, required: true}
      - {element: end, type: date}
      - {element: comment, type: text}

concept-collection:
  demographics:
    name: Demographics
    description: Who the patient is.
    concepts: [birth-date, age, sex, race, ethnicity]
