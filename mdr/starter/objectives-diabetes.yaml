eztrial-library: 1

objective-template:
  glycaemic-control:
    name: Glycaemic control
    sentence: >-
      To compare the effect of {treatment} with that of {comparator} on glycaemic control in patients with
      {indication}
    indications: [type-2-diabetes]
    levels: [primary, secondary]
    slots:
      - {name: treatment, type: intervention, many: true}
      - {name: comparator, type: intervention, many: true}
      - {name: indication, type: indication, source: study, attribute: indication}

  weight-and-lipids:
    name: Weight and lipids
    sentence: To assess the effect of {treatment} on body weight and blood lipids
    indications: [type-2-diabetes]
    levels: [secondary, exploratory]
    slots:
      - {name: treatment, type: intervention, many: true}

  hypoglycaemia-risk:
    name: Risk of hypoglycaemia
    sentence: To compare the risk of hypoglycaemia under {treatment} with that under {comparator}
    indications: [type-2-diabetes]
    purpose: safety
    slots:
      - {name: treatment, type: intervention, many: true}
      - {name: comparator, type: intervention, many: true}

endpoint-template:
  hba1c-change:
    name: Change in HbA1c
    sentence: Change from baseline in {measure} at {timepoints}
    measure: continuous-change
    objectives: [glycaemic-control]
    slots:
      - {name: measure, type: concept, source: fixed, default_concepts: [hba1c]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  hba1c-target:
    name: HbA1c at target
    sentence: Proportion of patients with HbA1c below {target} at {timepoints}
    measure: proportion
    objectives: [glycaemic-control]
    concepts: [hba1c]
    slots:
      - {name: target, type: number, unit: "%", minimum: 5, maximum: 10, default_numbers: [7.0]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  fasting-glucose-change:
    name: Change in fasting glucose
    sentence: Change from baseline in {measure} at {timepoints}
    measure: continuous-change
    objectives: [glycaemic-control]
    slots:
      - {name: measure, type: concept, source: fixed, default_concepts: [fasting-glucose]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  time-to-rescue:
    name: Time to rescue medication
    sentence: Time from randomisation to the first rescue medication for high blood glucose, up to {until}
    measure: time-to-event
    objectives: [glycaemic-control]
    concepts: [concomitant-medication]
    slots:
      - {name: until, type: timepoint, label: Last timepoint, default_timepoints: [{type: end-of-treatment}]}

  weight-change:
    name: Change in body size
    sentence: Change from baseline in {measure} at {timepoints}
    measure: continuous-change
    objectives: [weight-and-lipids]
    slots:
      - name: measure
        type: concept
        many: true
        allowed_concepts: [weight, body-mass-index, waist-circumference]
        default_concepts: [weight]
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  weight-loss-responders:
    name: Loss of weight
    sentence: Proportion of patients who have lost at least {loss} of their baseline weight at {timepoints}
    measure: proportion
    objectives: [weight-and-lipids]
    concepts: [weight]
    timepoints: [{type: baseline}]
    slots:
      - {name: loss, type: number, unit: "%", minimum: 1, maximum: 50, default_numbers: [5]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  lipid-change:
    name: Change in lipids
    sentence: Change from baseline in {measure} at {timepoints}
    measure: continuous-change
    objectives: [weight-and-lipids]
    slots:
      - name: measure
        type: concept
        many: true
        allowed_concepts: [total-cholesterol, ldl-cholesterol, hdl-cholesterol, triglycerides]
        default_concepts: [ldl-cholesterol]
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 12}]}

  hypoglycaemia-count:
    name: Episodes of hypoglycaemia
    description: >-
      At level 1, glucose is below 3.9 mmol/L; at level 2, below 3.0 mmol/L. At level 3, the patient needs
      another person's help.
    sentence: Number of episodes of {severity} hypoglycaemia from the first dose to {until}
    measure: count
    objectives: [hypoglycaemia-risk]
    concepts: [hypoglycaemic-event]
    slots:
      - name: severity
        type: coded
        many: true
        conjunction: or
        choices:
          terms:
            - {value: LEVEL 1, label: Level 1}
            - {value: LEVEL 2, label: Level 2}
            - {value: LEVEL 3, label: Level 3}
        default_terms: [LEVEL 2, LEVEL 3]
      - {name: until, type: timepoint, label: Last timepoint, default_timepoints: [{type: end-of-treatment}]}
