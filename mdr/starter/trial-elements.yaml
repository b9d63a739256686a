eztrial-library: 1

trial-element:
  screening:
    name: Screening
    description: The patient is tested against the criteria, and has no study treatment.
    code: SCRN
    start_rule: Informed consent
    end_rule: Eligibility is confirmed or refuted
    duration: {number: 2, unit: weeks}
    colour: grey

  run-in:
    name: Run-in
    description: All patients have the same treatment, so that they reach a stable baseline.
    code: RUNIN
    start_rule: First dose of the run-in treatment
    duration: {number: 2, unit: weeks}
    colour: yellow

  treatment:
    name: Treatment
    description: The patient has the treatment of their arm.
    code: TRT
    start_rule: First dose of the assigned treatment
    end_rule: Last dose of the assigned treatment
    duration: {number: 12, unit: weeks}
    colour: teal

  washout:
    name: Washout
    description: No study treatment is given, so that the effect of the last one wears off.
    code: WASHOUT
    start_rule: The day after the last dose of the previous treatment
    duration: {number: 2, unit: weeks}
    colour: purple

  follow-up:
    name: Follow-up
    description: The patient is watched for late effects after the treatment has ended.
    code: FU
    start_rule: The day after the last dose
    end_rule: The last contact with the patient
    duration: {number: 2, unit: weeks}
    colour: blue
