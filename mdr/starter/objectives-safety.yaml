eztrial-library: 1

objective-template:
  safety-and-tolerability:
    name: Safety and tolerability
    sentence: To assess the safety and tolerability of {compound} in patients with {indication}
    purpose: safety
    slots:
      - {name: compound, type: text, source: study, attribute: compound}
      - {name: indication, type: indication, source: study, attribute: indication}

  cardiac-safety:
    name: Cardiac safety
    sentence: To assess the effect of {treatment} on the heart's conduction and repolarisation
    purpose: safety
    slots:
      - {name: treatment, type: intervention, many: true}

endpoint-template:
  adverse-event-incidence:
    name: Patients with adverse events
    sentence: Proportion of patients with at least one {events} from the first dose to {until}
    measure: proportion
    objectives: [safety-and-tolerability]
    concepts: [adverse-event]
    slots:
      - name: events
        type: coded
        label: Sort of event
        choices:
          terms:
            - {value: ANY, label: Treatment-emergent adverse event}
            - {value: SERIOUS, label: Serious adverse event}
            - {value: RELATED, label: Treatment-related adverse event}
        default_terms: [ANY]
      - {name: until, type: timepoint, label: Last timepoint, default_timepoints: [{type: end-of-study}]}

  stopping-for-adverse-events:
    name: Stopping for an adverse event
    sentence: Proportion of patients who stop their treatment because of an adverse event
    measure: proportion
    objectives: [safety-and-tolerability]
    concepts: [adverse-event, treatment-disposition]
    timepoints: [{type: end-of-treatment}]

  vital-sign-change:
    name: Change in vital signs
    sentence: Change from baseline in {measure} at {timepoints}
    measure: continuous-change
    objectives: [safety-and-tolerability]
    activities: [vital-signs]
    slots:
      - name: measure
        type: concept
        many: true
        allowed_concepts: [systolic-blood-pressure, diastolic-blood-pressure, pulse-rate]
        default_concepts: [systolic-blood-pressure, diastolic-blood-pressure, pulse-rate]
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: end-of-treatment}]}

  liver-enzyme-rise:
    name: Rise in liver enzymes
    sentence: >-
      Proportion of patients with {measure} above {multiple} times the upper limit of normal at {timepoints}
    measure: proportion
    objectives: [safety-and-tolerability]
    activities: [safety-laboratory-tests]
    slots:
      - name: measure
        type: concept
        many: true
        allowed_concepts: [alanine-aminotransferase, aspartate-aminotransferase]
        default_concepts: [alanine-aminotransferase, aspartate-aminotransferase]
        conjunction: or
      - {name: multiple, type: number, minimum: 1.5, maximum: 20, default_numbers: [3]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: end-of-treatment}]}

  abnormal-findings:
    name: New abnormal findings
    sentence: >-
      Proportion of patients with a new, clinically significant finding on {examination} at {timepoints}
    measure: proportion
    objectives: [safety-and-tolerability]
    timepoints: [{type: baseline}]
    slots:
      - name: examination
        type: activity
        many: true
        conjunction: or
        default_activities: [physical-examination]
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: end-of-treatment}]}

  ecg-change:
    name: Change in ECG intervals
    sentence: Change from baseline in {measure} at {timepoints}
    measure: continuous-change
    objectives: [cardiac-safety]
    slots:
      - name: measure
        type: concept
        many: true
        allowed_concepts: [qtcf-interval, pr-interval, qrs-duration]
        default_concepts: [qtcf-interval]
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: end-of-treatment}]}

  long-qtcf:
    name: Long QTcF interval
    sentence: Proportion of patients with a QTcF interval above {limit} at {timepoints}
    measure: proportion
    objectives: [cardiac-safety]
    concepts: [qtcf-interval]
    slots:
      - {name: limit, type: number, unit: ms, minimum: 400, maximum: 600, default_numbers: [500]}
      - {name: timepoints, type: timepoint, many: true, default_timepoints: [{type: end-of-treatment}]}
