# A study's pages, their sections, and the groups within those.
eztrial-library: 1

property-group:
  study-page:
    name: Study
    level: page
    position: 10
    groups: [identification, planning]
  identification:
    name: Titles and identifiers
    description: What the study is called, and who stands behind it.
    built_in: identification
    properties: [study_name, programme, compound, sponsor_version, rationale, keywords]
    ts_parameters: [TITLE, SPONSOR, SPREFID, REGID, CONNAME, CONROLE, PIPIND, FCNTRY, NUMSEUST, SSEUTIND, MSEUTIND]
    ctgov_fields:
      - id_info/org_study_id
      - id_info/secondary_id
      - brief_title
      - acronym
      - official_title
      - sponsors/lead_sponsor
      - sponsors/collaborator
  planning:
    name: Planning
    description: What kind of study it is.
    built_in: planning
    properties: [study_type, phase, therapeutic_areas, indication]
    groups: [study-design, interventional-design, observational-design, study-conduct]
    ts_parameters: [INDIC, RDIND, BRIND, BRDNAIND, RTSPCDES]
    ctgov_fields:
      - condition
      - study_design/observational_design/biospecimen_retention
      - study_design/observational_design/biospecimen_description
  study-design:
    name: Design
    level: group
    properties: [model, characteristics, stratification_factors, randomisation_quotient, design_rationale]
  interventional-design:
    name: Interventional study
    level: group
    properties: [intents, subtypes, blinding, blinded_parties, blinding_description]
  observational-design:
    name: Observational study
    level: group
    properties: [time_perspective, sampling_method, sampling_description, target_follow_up]
  study-conduct:
    name: Conduct
    level: group
    properties: [stop_rules, has_substudy, substudy_details]

  objectives-page:
    name: Objectives
    level: page
    position: 45
    groups: [objectives]
  objectives:
    name: Objectives and endpoints
    description: What the study sets out to learn, and how that is measured.
    built_in: objectives
    properties: [is_confirmatory, stable_disease_duration, relapse_criteria]
    ts_parameters: [OBJPRIM, OBJSEC, OBJEXP, OUTMSPRI, OUTMSSEC, OUTMSEXP]
    ctgov_fields: [primary_outcome, secondary_outcome, other_outcome]

  participants-page:
    name: Participants
    level: page
    position: 30
    groups: [population, inclusion, exclusion]
  population:
    name: Population
    description: Who takes part, and how many.
    built_in: population
    properties: [population_description, planned_enrolment, planned_completion]
    groups: [demography, diagnosis]
    ts_parameters: [NCOHORT]
    ctgov_fields: [study_design/observational_design/number_of_groups]
  demography:
    name: Age and sex
    level: group
    properties: [age, sex, gender_based, gender_description]
  diagnosis:
    name: Health
    level: group
    properties: [participant_type, healthy_subjects, diagnosis_groups, diagnostic_criteria, severity_criteria]
  inclusion:
    name: Inclusion criteria
    description: What must be true of each participant.
    built_in: inclusion
    ctgov_fields: [eligibility/criteria]
  exclusion:
    name: Exclusion criteria
    description: What keeps someone out of the study.
    built_in: exclusion
    ctgov_fields: [eligibility/criteria]

  treatment-page:
    name: Treatment
    level: page
    position: 40
    groups: [interventions, arms]
  interventions:
    name: Interventions
    description: What is given, how much and how often.
    built_in: interventions
    properties: [add_on, dose_regimen]
    ts_parameters:
      [TRT, CURTRT, COMPTRT, TCNTRL, INTTYPE, PCLAS, DOSE, DOSU, DOSFRQ, DOSFRM, ROUTE, PTRTDUR, CRMDUR]
    ctgov_fields: [intervention]
  arms:
    name: Arms
    description: The paths through the study's epochs.
    built_in: arms
    ts_parameters: [NARMS]
    ctgov_fields: [arm_group, study_design/interventional_design/number_of_arms]

  schedule-page:
    name: Schedule
    level: page
    position: 50
    groups: [activities, schedules]
  activities:
    name: Activities
    description: What is done and recorded.
    built_in: activities
  schedules:
    name: Schedule of activities
    description: The visits, and what is done at each.
    built_in: schedules
    edit_after: [arms]
    lock_after: [arms, activities]
    ts_parameters: [LENGTH]

  registration-page:
    name: Registration
    level: page
    position: 60
    groups: [registry-record, status-and-dates, oversight, data-sharing, submission]
  registry-record:
    name: Registry record
    description: What the public reads at ClinicalTrials.gov.
    is_informational: true
    properties:
      - registry_account
      - brief_summary
      - detailed_description
      - expanded_access_status
      - expanded_access_types
      - record_verified
    groups: [registry-people, registry-references]
  registry-people:
    name: People and places
    level: group
    properties:
      [responsible_party, responsible_investigator, record_keeper, study_officials, central_contacts, facilities]
  registry-references:
    name: Further reading
    level: group
    properties: [study_links, citations]
  status-and-dates:
    name: Status and dates
    description: How far the study has come.
    is_informational: true
    properties: [recruitment_status, why_stopped, study_start, primary_completion, study_end, actual_enrolment]
  oversight:
    name: Oversight
    description: Who reviews and regulates the study.
    is_informational: true
    properties: [has_monitoring_committee, review_board_status, review_board_number, review_board]
    groups: [fda-oversight]
  fda-oversight:
    name: US Food and Drug Administration
    level: group
    properties:
      - fda_regulated_drug
      - fda_regulated_device
      - unapproved_device
      - post_before_approval
      - paediatric_surveillance
      - exported_from_us
      - under_ind
      - ind_application
      - has_expanded_access
      - expanded_access_record
  data-sharing:
    name: Sharing of data
    description: Whether other researchers may have the participants' data.
    is_informational: true
    properties: [shares_data, sharing_plan, shared_documents, sharing_period, sharing_criteria, sharing_url]
  submission:
    name: Submission
    description: What a regulator's trial summary needs, beyond the protocol.
    is_informational: true
    properties:
      - sdtm_version
      - sdtmig_version
      - data_cutoffs
      - is_ongoing
      - is_paediatric
      - is_paediatric_postmarket
      - is_post_authorisation_safety
      - area_user_guides
      - fda_specifications
