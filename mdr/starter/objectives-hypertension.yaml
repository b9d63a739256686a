eztrial-library: 1

objective-template:
  blood-pressure-lowering:
    name: Lowering of blood pressure
    sentence: >-
      To compare the effect of {treatment} with that of {comparator} on blood pressure in patients with
      {indication}
    indications: [hypertension]
    levels: [primary, secondary]
    slots:
      - {name: treatment, type: intervention, many: true}
      - {name: comparator, type: intervention, many: true}
      - {name: indication, type: indication, source: study, attribute: indication}

  blood-pressure-control:
    name: Control of blood pressure
    sentence: >-
      To assess how often, and how soon, {treatment} {treatment|brings|bring} blood pressure under control
    indications: [hypertension]
    slots:
      - {name: treatment, type: intervention, many: true}

  renal-safety:
    name: Kidney function and electrolytes
    sentence: To assess the effect of {treatment} on kidney function and electrolytes
    indications: [hypertension]
    purpose: safety
    levels: [secondary, exploratory]
    slots:
      - {name: treatment, type: intervention, many: true}

endpoint-template:
  blood-pressure-fall:
    name: Fall in blood pressure
    sentence: Mean fall in {measure} at {timepoints}
    measure: continuous-change
    objectives: [blood-pressure-lowering]
    activities: [office-blood-pressure]
    slots:
      - name: measure
        type: concept
        many: true
        allowed_concepts: [systolic-blood-pressure, diastolic-blood-pressure]
        default_concepts: [systolic-blood-pressure]
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 8}]}

  blood-pressure-responders:
    name: Response of systolic pressure
    sentence: >-
      Proportion of patients whose systolic pressure has fallen from baseline by at least {fall} at
      {timepoints}
    measure: proportion
    objectives: [blood-pressure-lowering]
    concepts: [systolic-blood-pressure]
    activities: [office-blood-pressure]
    timepoints: [{type: baseline}]
    slots:
      - {name: fall, type: number, unit: mmHg, minimum: 1, maximum: 60, default_numbers: [20]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 8}]}

  blood-pressure-target:
    name: Blood pressure at target
    sentence: >-
      Proportion of patients with systolic pressure below {systolic} and diastolic pressure below {diastolic}
      at {timepoints}
    measure: proportion
    objectives: [blood-pressure-control]
    concepts: [systolic-blood-pressure, diastolic-blood-pressure]
    activities: [office-blood-pressure]
    slots:
      - {name: systolic, type: number, unit: mmHg, minimum: 100, maximum: 180, default_numbers: [140]}
      - {name: diastolic, type: number, unit: mmHg, minimum: 60, maximum: 110, default_numbers: [90]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 8}]}

  time-to-pressure-control:
    name: Time to control of blood pressure
    sentence: >-
      Time from randomisation to the first visit with systolic pressure below {systolic}, up to {until}
    measure: time-to-event
    objectives: [blood-pressure-control]
    concepts: [systolic-blood-pressure]
    activities: [office-blood-pressure]
    slots:
      - {name: systolic, type: number, unit: mmHg, minimum: 100, maximum: 180, default_numbers: [140]}
      - {name: until, type: timepoint, label: Last timepoint, default_timepoints: [{type: end-of-treatment}]}

  renal-change:
    name: Change in creatinine and electrolytes
    sentence: Change from baseline in {measure} at {timepoints}
    measure: continuous-change
    objectives: [renal-safety]
    slots:
      - name: measure
        type: concept
        many: true
        allowed_concepts: [creatinine, urea-nitrogen, potassium, sodium]
        default_concepts: [creatinine, potassium]
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: week, number: 8}]}
