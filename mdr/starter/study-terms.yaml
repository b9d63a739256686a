# The lists behind the starter's properties. Codes and values are CDISC's of 2025-03-28, and for the
# design's characteristics, those of its DDF terminology of 2025-09-26.
eztrial-library: 1

code-list:
  study-type:
    name: Study type
    cdisc_list: C99077
    follows_whole_list: true
    terms:
      - {value: INTERVENTIONAL, label: Interventional, code: C98388}
      - {value: OBSERVATIONAL, label: Observational, code: C16084}
      - {value: PATIENT REGISTRY, label: Patient registry, code: C129000}
      - {value: EXPANDED ACCESS, label: Expanded access, code: C98722}

  trial-phase:
    name: Trial phase
    cdisc_list: C66737
    follows_whole_list: true
    terms:
      - {value: EARLY PHASE I, label: Early phase 1, code: C54721}
      - {value: PHASE I TRIAL, label: Phase 1, code: C15600}
      - {value: PHASE IA TRIAL, label: Phase 1a, code: C199990}
      - {value: PHASE IB TRIAL, label: Phase 1b, code: C199989}
      - {value: PHASE I/II TRIAL, label: Phase 1/2, code: C15693}
      - {value: PHASE I/II/III TRIAL, label: Phase 1/2/3, code: C198366}
      - {value: PHASE I/III TRIAL, label: Phase 1/3, code: C198367}
      - {value: PHASE II TRIAL, label: Phase 2, code: C15601}
      - {value: PHASE IIA TRIAL, label: Phase 2a, code: C49686}
      - {value: PHASE IIB TRIAL, label: Phase 2b, code: C49688}
      - {value: PHASE II/III TRIAL, label: Phase 2/3, code: C15694}
      - {value: PHASE III TRIAL, label: Phase 3, code: C15602}
      - {value: PHASE IIIA TRIAL, label: Phase 3a, code: C49687}
      - {value: PHASE IIIB TRIAL, label: Phase 3b, code: C49689}
      - {value: PHASE IV TRIAL, label: Phase 4, code: C15603}
      - {value: PHASE V TRIAL, label: Phase 5, code: C47865}
      - {value: NOT APPLICABLE, label: Not applicable, code: C48660}

  trial-blinding:
    name: Blinding
    cdisc_list: C66735
    follows_whole_list: true
    terms:
      - {value: OPEN LABEL, label: Open label, code: C49659}
      - {value: SINGLE BLIND, label: Single blind, code: C28233}
      - {value: OBSERVER BLIND, label: Observer blind, code: C187674}
      - {value: DOUBLE BLIND, label: Double blind, code: C15228}
      - value: OPEN LABEL TO TREATMENT AND DOUBLE BLIND TO IMP DOSE
        label: "Open label to the treatment, double blind to its dose"
        code: C156592

  study-model:
    name: Study model
    description: CDISC's intervention models and observational models, each under its types of study.
    terms:
      - {value: CROSS-OVER, label: Crossover, code: C82637, parents: [INTERVENTIONAL, EXPANDED ACCESS]}
      - {value: FACTORIAL, label: Factorial, code: C82638, parents: [INTERVENTIONAL, EXPANDED ACCESS]}
      - {value: PARALLEL, label: Parallel, code: C82639, parents: [INTERVENTIONAL, EXPANDED ACCESS]}
      - {value: SEQUENTIAL, label: Sequential, code: C142568, parents: [INTERVENTIONAL, EXPANDED ACCESS]}
      - {value: SINGLE GROUP, label: Single group, code: C82640, parents: [INTERVENTIONAL, EXPANDED ACCESS]}
      - {value: CASE CONTROL, label: Case-control, code: C15197, parents: [OBSERVATIONAL, PATIENT REGISTRY]}
      - value: CASE CROSSOVER
        label: Case-crossover
        code: C127779
        parents: [OBSERVATIONAL, PATIENT REGISTRY]
      - {value: CASE ONLY, label: Case-only, code: C15362, parents: [OBSERVATIONAL, PATIENT REGISTRY]}
      - {value: COHORT, label: Cohort, code: C15208, parents: [OBSERVATIONAL, PATIENT REGISTRY]}
      - value: ECOLOGIC OR COMMUNITY
        label: Ecologic or community
        code: C127780
        parents: [OBSERVATIONAL, PATIENT REGISTRY]
      - {value: FAMILY BASED, label: Family-based, code: C15407, parents: [OBSERVATIONAL, PATIENT REGISTRY]}

  trial-intent:
    name: Trial intent
    cdisc_list: C66736
    follows_whole_list: true
    terms:
      - {value: BASIC SCIENCE, label: Basic science, code: C15714}
      - {value: CURE, label: Cure, code: C49654}
      - {value: DEVICE FEASIBILITY, label: Device feasibility, code: C139174}
      - {value: DIAGNOSIS, label: Diagnosis, code: C49653}
      - {value: DISEASE MODIFYING, label: Disease modifying, code: C170629}
      - {value: HEALTH SERVICES RESEARCH, label: Health services research, code: C15245}
      - {value: MITIGATION, label: Mitigation, code: C49655}
      - {value: PREVENTION, label: Prevention, code: C49657}
      - {value: SCREENING, label: Screening, code: C71485}
      - {value: SUPPORTIVE CARE, label: Supportive care, code: C71486}
      - {value: TREATMENT, label: Treatment, code: C49656}

  trial-type:
    name: Trial type
    cdisc_list: C66739
    follows_whole_list: true
    terms:
      - {value: ADHESION PERFORMANCE, label: Adhesion performance, code: C158283}
      - {value: ALCOHOL EFFECT, label: Alcohol effect, code: C158284}
      - {value: BIO-AVAILABILITY, label: Bioavailability, code: C49664}
      - {value: BIO-EQUIVALENCE, label: Bioequivalence, code: C49665}
      - {value: BIOSIMILARITY, label: Biosimilarity, code: C158288}
      - {value: DEVICE-DRUG INTERACTION, label: Device-drug interaction, code: C158285}
      - {value: DIAGNOSIS, label: Diagnosis, code: C49653}
      - {value: DOSE FINDING, label: Dose finding, code: C158289}
      - {value: DOSE PROPORTIONALITY, label: Dose proportionality, code: C158290}
      - {value: DOSE RESPONSE, label: Dose response, code: C127803}
      - {value: DRUG-DRUG INTERACTION, label: Drug-drug interaction, code: C158286}
      - {value: ECG, code: C178057}
      - {value: EFFICACY, label: Efficacy, code: C49666}
      - {value: FOOD EFFECT, label: Food effect, code: C98729}
      - {value: IMMUNOGENICITY, label: Immunogenicity, code: C120842}
      - {value: MASS BALANCE, label: Mass balance, code: C201484}
      - {value: PHARMACODYNAMIC, label: Pharmacodynamic, code: C49662}
      - {value: PHARMACOECONOMIC, label: Pharmacoeconomic, code: C39493}
      - {value: PHARMACOGENETIC, label: Pharmacogenetic, code: C129001}
      - {value: PHARMACOGENOMIC, label: Pharmacogenomic, code: C49661}
      - {value: PHARMACOKINETIC, label: Pharmacokinetic, code: C49663}
      - {value: POSITION EFFECT, label: Position effect, code: C161477}
      - {value: PREVENTION, label: Prevention, code: C49657}
      - {value: REACTOGENICITY, label: Reactogenicity, code: C174366}
      - {value: SAFETY, label: Safety, code: C49667}
      - {value: SWALLOWING FUNCTION, label: Swallowing function, code: C161478}
      - {value: THOROUGH QT, label: Thorough QT, code: C158287}
      - {value: TOLERABILITY, label: Tolerability, code: C98791}
      - {value: TREATMENT, label: Treatment, code: C49656}
      - {value: USABILITY TESTING, label: Usability testing, code: C161479}
      - {value: WATER EFFECT, label: Water effect, code: C161480}

  design-characteristics:
    name: Design characteristics
    cdisc_list: C207416
    follows_whole_list: true
    terms:
      - {value: Randomized, label: Randomised, code: C46079}
      - {value: Stratified Randomisation, label: Stratified randomisation, code: C147145}
      - {value: Stratification, label: Stratified, code: C25689}
      - {value: Adaptive, code: C98704}
      - {value: Extension, label: Extension of another study, code: C207613}
      - {value: Single-Centre, label: One centre, code: C217004}
      - {value: Multicentre, label: Several centres, code: C217005}
      - {value: Single Country, label: One country, code: C217006}
      - {value: Multiple Countries, label: Several countries, code: C217007}

  time-perspective:
    name: Time perspective
    cdisc_list: C127261
    follows_whole_list: true
    terms:
      - {value: PROSPECTIVE, label: Prospective, code: C15273}
      - {value: RETROSPECTIVE, label: Retrospective, code: C53312}
      - {value: CROSS SECTIONAL, label: Cross-sectional, code: C53310}

  sampling-method:
    name: Sampling method
    cdisc_list: C127260
    follows_whole_list: true
    terms:
      - {value: PROBABILITY SAMPLE, label: Probability sample, code: C71517}
      - {value: NON-PROBABILITY SAMPLE, label: Non-probability sample, code: C127781}

  sex-of-participants:
    name: Sex of participants
    cdisc_list: C66732
    follows_whole_list: true
    terms:
      - {value: F, label: Female, code: C16576}
      - {value: M, label: Male, code: C20197}
      - {value: BOTH, label: Both, code: C49636}

  participant-type:
    name: Participant type
    terms:
      - {value: PATIENTS, label: Patients}
      - {value: HEALTHY VOLUNTEERS, label: Healthy volunteers}
      - {value: PATIENTS AND HEALTHY VOLUNTEERS, label: Patients and healthy volunteers}

  time-units:
    name: Units of time
    cdisc_list: C71620
    terms:
      - {value: YEARS, label: years, code: C29848}
      - {value: MONTHS, label: months, code: C29846}
      - {value: WEEKS, label: weeks, code: C29844}
      - {value: DAYS, label: days, code: C25301}
      - {value: HOURS, label: hours, code: C25529}
      - {value: min, label: minutes, code: C48154}

  # ClinicalTrials.gov's values, as its upload schema spells them.
  recruitment-status:
    name: Recruitment status
    terms:
      - {value: Not yet recruiting}
      - {value: Recruiting}
      - {value: Enrolling by invitation}
      - {value: "Active, not recruiting"}
      - {value: Completed}
      - {value: Suspended}
      - {value: Terminated}
      - {value: Withdrawn}

  anticipated-or-actual:
    name: Anticipated or actual
    terms:
      - {value: Anticipated}
      - {value: Actual}

  review-board-status:
    name: Review board status
    terms:
      - {value: Not yet submitted}
      - {value: Pending}
      - {value: Approved}
      - {value: Exempt}
      - {value: Denied}
      - {value: Not required}

  responsible-party-type:
    name: Type of responsible party
    terms:
      - {value: Sponsor}
      - {value: Principal Investigator, label: Principal investigator}
      - {value: Sponsor-Investigator, label: Sponsor-investigator}

  study-official-role:
    name: Role of a study official
    terms:
      - {value: Principal Investigator, label: Principal investigator}
      - {value: Study Chair, label: Study chair}
      - {value: Study Director, label: Study director}

  expanded-access-status:
    name: Expanded access status
    terms:
      - {value: Available}
      - {value: Temporarily not available}
      - {value: No longer available}
      - {value: Approved for marketing}
