eztrial-library: 1

objective-template:
  lung-function:
    name: Lung function
    sentence: >-
      To compare the effect of {treatment} with that of {comparator} on lung function in patients with
      {indication}
    indications: [asthma]
    levels: [primary, secondary]
    slots:
      - {name: treatment, type: intervention, many: true}
      - {name: comparator, type: intervention, many: true}
      - {name: indication, type: indication, source: study, attribute: indication}

  asthma-exacerbations:
    name: Prevention of exacerbations
    sentence: >-
      To compare the effect of {treatment} with that of {comparator} on exacerbations in patients with
      {indication}
    indications: [asthma]
    levels: [primary, secondary]
    slots:
      - {name: treatment, type: intervention, many: true}
      - {name: comparator, type: intervention, many: true}
      - {name: indication, type: indication, source: study, attribute: indication}

  eosinophilic-inflammation:
    name: Eosinophilic inflammation
    sentence: To explore the effect of {treatment} on eosinophilic inflammation
    indications: [asthma]
    purpose: pharmacodynamics
    levels: [secondary, exploratory]
    slots:
      - {name: treatment, type: intervention, many: true}

endpoint-template:
  spirometry-change:
    name: Change in spirometry
    sentence: Change from baseline in {timing} {measure} at {timepoints}
    measure: continuous-change
    objectives: [lung-function]
    slots:
      - name: timing
        type: coded
        choices:
          terms:
            - {value: PRE, label: Pre-bronchodilator}
            - {value: POST, label: Post-bronchodilator}
        default_terms: [PRE]
      - {name: measure, type: concept, many: true, allowed_concepts: [fev1, fvc], default_concepts: [fev1]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  peak-flow-change:
    name: Change in peak flow
    sentence: >-
      Change from baseline in morning {measure}, averaged over the {days} {days|day|days} before {timepoints}
    measure: continuous-change
    objectives: [lung-function]
    activities: [peak-flow-diary]
    slots:
      - {name: measure, type: concept, source: fixed, default_concepts: [peak-expiratory-flow]}
      - {name: days, type: number, minimum: 1, maximum: 28, default_numbers: [7]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  exacerbation-rate:
    name: Rate of exacerbations
    sentence: Yearly rate of asthma exacerbations that need {care}, from randomisation to {until}
    measure: count
    objectives: [asthma-exacerbations]
    concepts: [asthma-exacerbation]
    slots:
      - name: care
        type: text
        many: true
        conjunction: or
        default_texts: [systemic corticosteroids, admission to hospital]
      - {name: until, type: timepoint, label: Last timepoint, default_timepoints: [{type: week, number: 52}]}

  time-to-exacerbation:
    name: Time to the first exacerbation
    sentence: Time from randomisation to the first asthma exacerbation, up to {until}
    measure: time-to-event
    objectives: [asthma-exacerbations]
    concepts: [asthma-exacerbation]
    slots:
      - {name: until, type: timepoint, label: Last timepoint, default_timepoints: [{type: week, number: 52}]}

  eosinophil-change:
    name: Change in eosinophils
    sentence: Change from baseline in blood {measure} at {timepoints}
    measure: continuous-change
    objectives: [eosinophilic-inflammation]
    slots:
      - {name: measure, type: concept, source: fixed, default_concepts: [eosinophils]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}
