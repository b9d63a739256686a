# The properties of a study's protocol. Each identifier is the key of its value in designs.
eztrial-library: 1

property:
  # Titles and identifiers
  study_name:
    name: Study name
    description: What the team calls the study.
    type: text
  programme:
    name: Programme
    description: The development programme that the study is part of.
    type: text
  compound:
    name: Compound
    description: The name or the code of the product under study.
    type: text
  sponsor_version:
    name: Sponsor's version
    description: The protocol's version, as the sponsor numbers it.
    type: text
  rationale:
    name: Rationale
    description: Why the study is needed.
    type: text
    is_long: true
  keywords:
    name: Keywords
    type: text
    many: true
    length: {highest: 200}
    ts_parameters: [KEYWORD]
    ctgov_fields: [keyword]

  # Planning
  study_type:
    name: Study type
    type: coded
    choices: {code_list: study-type}
    required: true
    ts_parameters: [STYPE]
    ctgov_fields: [study_design/study_type, study_design/observational_design/patient_registry]
  therapeutic_areas:
    name: Therapeutic areas
    type: coded
    item_kind: therapeutic-area
    many: true
    ts_parameters: [THERAREA]
  indication:
    name: Indication
    type: coded
    item_kind: indication
    depends_on: therapeutic_areas
    ts_parameters: [INDIC]
    ctgov_fields: [condition]
  phase:
    name: Phase
    type: coded
    choices: {code_list: trial-phase}
    required_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL]}]
    ts_parameters: [TPHASE]
    ctgov_fields: [study_design/interventional_design/phase]
  model:
    name: Model
    type: coded
    choices: {code_list: study-model}
    depends_on: study_type
    required_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL, OBSERVATIONAL, PATIENT REGISTRY]}]
    ts_parameters: [INTMODEL, OBSMODEL]
    ctgov_fields:
      - study_design/interventional_design/assignment
      - study_design/observational_design/observational_study_design
  characteristics:
    name: Characteristics
    type: coded
    choices: {code_list: design-characteristics}
    many: true
    ts_parameters: [RANDOM, ADAPT, EXTTIND]
    ctgov_fields: [study_design/interventional_design/allocation]
  stratification_factors:
    name: Stratification factors
    type: text
    many: true
    shown_when:
      clauses: [{property: characteristics, values: [Stratified Randomisation, Stratification]}]
    required: true
    ts_parameters: [STRATFCT]
  randomisation_quotient:
    name: Randomisation quotient
    description: The share of participants who are to get the investigational treatment, such as 0.67.
    type: decimal
    bounds: {lowest: 0, excludes_lowest: true, highest: 1}
    shown_when:
      clauses: [{property: characteristics, values: [Randomized, Stratified Randomisation]}]
    ts_parameters: [RANDQT]
  design_rationale:
    name: Rationale for the design
    type: text
    is_long: true
    ctgov_fields: [study_design/interventional_design/model_description]
  intents:
    name: Intent
    description: What the treatment is meant to do.
    type: coded
    choices: {code_list: trial-intent}
    many: true
    required: true
    shown_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL]}]
    ts_parameters: [TINDTP]
    ctgov_fields: [study_design/interventional_design/interventional_subtype]
  subtypes:
    name: Scope
    description: What the study finds out.
    type: coded
    choices: {code_list: trial-type}
    many: true
    required: true
    shown_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL]}]
    ts_parameters: [TTYPE]
  blinding:
    name: Blinding
    type: coded
    choices: {code_list: trial-blinding}
    required: true
    shown_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL]}]
    ts_parameters: [TBLIND]
    ctgov_fields: [study_design/interventional_design/no_masking]
  blinded_parties:
    name: Who is blinded
    type: coded
    choices:
      terms:
        - {value: subject, label: Participant}
        - {value: caregiver, label: Care provider}
        - {value: investigator, label: Investigator}
        - {value: assessor, label: Outcomes assessor}
    many: true
    shown_when:
      clauses:
        - {property: blinding, test: has-any-value}
        - {property: blinding, test: has-none-of, values: [OPEN LABEL]}
    ctgov_fields:
      - study_design/interventional_design/masked_subject
      - study_design/interventional_design/masked_caregiver
      - study_design/interventional_design/masked_investigator
      - study_design/interventional_design/masked_assessor
  blinding_description:
    name: How the blind is kept
    type: text
    is_long: true
    shown_when:
      clauses: [{property: blinded_parties, test: has-any-value}]
    ctgov_fields: [study_design/interventional_design/masking_description]
  time_perspective:
    name: Time perspective
    type: coded
    choices: {code_list: time-perspective}
    required: true
    shown_when:
      clauses: [{property: study_type, values: [OBSERVATIONAL, PATIENT REGISTRY]}]
    ts_parameters: [OBSTIMP]
    ctgov_fields: [study_design/observational_design/timing]
  sampling_method:
    name: Sampling method
    type: coded
    choices: {code_list: sampling-method}
    required: true
    shown_when:
      clauses: [{property: study_type, values: [OBSERVATIONAL, PATIENT REGISTRY]}]
    ts_parameters: [OBSTSMM]
    ctgov_fields: [eligibility/sampling_method]
  sampling_description:
    name: How the sample is drawn
    type: text
    is_long: true
    shown_when:
      clauses: [{property: sampling_method, test: has-any-value}]
    ts_parameters: [OBSTSMMD]
  target_follow_up:
    name: Target follow-up
    description: How long each participant is to be followed.
    type: compound
    parts: [time_amount, time_unit]
    required: true
    shown_when:
      clauses: [{property: study_type, values: [PATIENT REGISTRY]}]
    ts_parameters: [TRGFUDUR]
    ctgov_fields:
      - study_design/observational_design/target_duration_quantity
      - study_design/observational_design/target_duration_units
  stop_rules:
    name: Rules for stopping the study
    type: text
    is_long: true
    ts_parameters: [STOPRULE]
  has_substudy:
    name: A substudy is planned
    type: boolean
    ts_parameters: [SSTDYIND]
  substudy_details:
    name: The substudy
    type: text
    is_long: true
    required: true
    shown_when:
      clauses: [{property: has_substudy, values: [yes]}]
    ts_parameters: [SSTDYDTL]

  # Objectives
  is_confirmatory:
    name: The study is confirmatory
    description: >-
      A confirmatory study needs an estimand for each primary objective. Phase 3 and its mixes count as
      confirmatory, and other phases do not, unless you answer otherwise. Phase 1 never does.
    type: boolean
  stable_disease_duration:
    name: Shortest stable disease
    description: How long a disease must hold still to count as stable.
    type: compound
    parts: [time_amount, time_unit]
    ts_parameters: [SDMDUR]
  relapse_criteria:
    name: Criteria for relapse
    type: text
    ts_parameters: [RLPSCRIT]

  # Population
  population_description:
    name: Population
    description: Who takes part, in a sentence or two.
    type: text
    is_long: true
    required_when:
      clauses: [{property: study_type, values: [OBSERVATIONAL, PATIENT REGISTRY]}]
    ts_parameters: [OBSTPOPD]
    ctgov_fields: [eligibility/study_population]
  planned_enrolment:
    name: Planned to enrol
    description: One number, or a range.
    type: compound
    parts: [participants, participants_up_to]
    reads_as: value-or-range
    required: true
    ts_parameters: [PLANSUB]
    ctgov_fields: [enrollment, enrollment_type]
  planned_completion:
    name: Planned to complete
    type: compound
    parts: [participants, participants_up_to]
    reads_as: value-or-range
  age:
    name: Age
    description: Leave an end empty where there is no limit.
    type: compound
    parts: [minimum_age, maximum_age]
    reads_as: range
    required: true
  sex:
    name: Sex
    type: coded
    choices: {code_list: sex-of-participants}
    many: true
    count: {highest: 2}
    required: true
    ts_parameters: [SEXPOP]
    ctgov_fields: [eligibility/gender]
  gender_based:
    name: Entry rests on gender identity
    type: boolean
    ctgov_fields: [eligibility/gender_based]
  gender_description:
    name: Which gender identities may take part
    type: text
    is_long: true
    shown_when:
      clauses: [{property: gender_based, values: [yes]}]
    ctgov_fields: [eligibility/gender_description]
  participant_type:
    name: Participant type
    type: coded
    choices: {code_list: participant-type}
  healthy_subjects:
    name: Includes healthy subjects
    type: boolean
    required: true
    ts_parameters: [HLTSUBJI]
    ctgov_fields: [eligibility/healthy_volunteers]
  diagnosis_groups:
    name: Diagnosis groups
    description: The conditions that participants have.
    type: text
    many: true
    ts_parameters: [TDIGRP]
  diagnostic_criteria:
    name: Diagnostic criteria
    type: text
    shown_when:
      clauses: [{property: diagnosis_groups, test: has-any-value}]
    ts_parameters: [DXCRIT]
  severity_criteria:
    name: Criteria for severity
    type: text
    shown_when:
      clauses: [{property: diagnosis_groups, test: has-any-value}]
    ts_parameters: [SEVCRIT]

  # Interventions
  add_on:
    name: Added to existing treatment
    type: boolean
    shown_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL, EXPANDED ACCESS]}]
    ts_parameters: [ADDON]
  dose_regimen:
    name: Dose regimen
    description: The schedule of doses, in a line.
    type: text
    shown_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL, EXPANDED ACCESS]}]
    ts_parameters: [DOSRGM]

  # Parts of the compounds above
  time_amount:
    name: Number
    type: decimal
    bounds: {lowest: 0}
    required: true
  time_unit:
    name: Unit
    type: coded
    choices: {code_list: time-units}
    required: true
  minimum_age:
    name: Youngest
    type: compound
    parts: [time_amount, time_unit]
    ts_parameters: [AGEMIN]
    ctgov_fields: [eligibility/minimum_age]
  maximum_age:
    name: Oldest
    type: compound
    parts: [time_amount, time_unit]
    ts_parameters: [AGEMAX]
    ctgov_fields: [eligibility/maximum_age]
  participants:
    name: Participants
    type: integer
    bounds: {lowest: 0}
    required: true
  participants_up_to:
    name: Up to
    type: integer
    bounds: {lowest: 1}
