# Domains of SDTMIG 3.4, with the variables that it expects and those that the starter concepts fill. Loading
# CDISC's table of variables adds the rest.
eztrial-library: 1

sdtm-domain:
  DM:
    name: Demographics
    code: DM
    sdtm_class: special-purpose
    standard: SDTMIG v3.4
    structure: One record per subject
    key_variables: [STUDYID, USUBJID]
    templates: [demographic]
    variables:
      - {name: STUDYID, label: Study Identifier, role: Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, role: Identifier, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, role: Identifier, core: required}
      - {name: SUBJID, label: Subject Identifier for the Study, role: Topic, core: required}
      - {name: RFSTDTC, label: Subject Reference Start Date/Time, role: Record Qualifier, core: expected}
      - {name: RFENDTC, label: Subject Reference End Date/Time, role: Record Qualifier, core: expected}
      - {name: RFXSTDTC, label: Date/Time of First Study Treatment, role: Record Qualifier, core: expected}
      - {name: RFXENDTC, label: Date/Time of Last Study Treatment, role: Record Qualifier, core: expected}
      - {name: RFICDTC, label: Date/Time of Informed Consent, role: Record Qualifier, core: expected}
      - {name: RFPENDTC, label: Date/Time of End of Participation, role: Record Qualifier, core: expected}
      - {name: DTHDTC, label: Date/Time of Death, role: Record Qualifier, core: expected}
      - {name: DTHFL, label: Subject Death Flag, role: Record Qualifier, core: expected}
      - {name: SITEID, label: Study Site Identifier, role: Record Qualifier, core: required}
      - name: BRTHDTC
        label: Date/Time of Birth
        role: Record Qualifier
        ties:
          - {element: birth, leaf: date.value}
          - {element: birth, leaf: date-time.date}
          - {element: birth, leaf: date-time.time}
      - name: AGE
        label: Age
        type: number
        role: Record Qualifier
        core: expected
        ties: [{element: age, leaf: quantity.value}]
      - name: AGEU
        label: Age Units
        role: Variable Qualifier
        core: expected
        ties: [{element: age, leaf: quantity.unit}]
      - name: SEX
        label: Sex
        role: Record Qualifier
        core: required
        ties: [{element: sex, leaf: coding.code}]
      - name: RACE
        label: Race
        role: Record Qualifier
        core: expected
        ties: [{element: race, leaf: coding.code}]
      - name: ETHNIC
        label: Ethnicity
        role: Record Qualifier
        ties: [{element: ethnicity, leaf: coding.code}]
      - {name: ARMCD, label: Planned Arm Code, role: Record Qualifier, core: expected}
      - {name: ARM, label: Description of Planned Arm, role: Synonym Qualifier, core: expected}
      - {name: ACTARMCD, label: Actual Arm Code, role: Record Qualifier, core: expected}
      - {name: ACTARM, label: Description of Actual Arm, role: Synonym Qualifier, core: expected}
      - {name: ARMNRS, label: Reason Arm and/or Actual Arm is Null, role: Record Qualifier, core: expected}
      - {name: ACTARMUD, label: Description of Unplanned Actual Arm, role: Record Qualifier, core: expected}
      - {name: COUNTRY, label: Country, role: Record Qualifier, core: required}
      - name: DMDTC
        label: Date/Time of Collection
        role: Timing
        ties:
          - {element: collected, leaf: date.value}
          - {element: collected, leaf: date-time.date}
          - {element: collected, leaf: date-time.time}
      - {name: DMDY, label: Study Day of Collection, type: number, role: Timing}

  CO:
    name: Comments
    code: CO
    sdtm_class: special-purpose
    standard: SDTMIG v3.4
    structure: One record per comment per subject
    key_variables: [STUDYID, USUBJID, COSEQ]
    serves_all: true
    variables:
      - {name: STUDYID, label: Study Identifier, role: Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, role: Identifier, core: required}
      - {name: RDOMAIN, label: Related Domain Abbreviation, role: Record Qualifier}
      - {name: USUBJID, label: Unique Subject Identifier, role: Identifier, core: required}
      - {name: COSEQ, label: Sequence Number, type: number, role: Identifier, core: required}
      - {name: IDVAR, label: Identifying Variable, role: Record Qualifier}
      - {name: IDVARVAL, label: Identifying Variable Value, role: Record Qualifier}
      - name: COVAL
        label: Comment
        role: Topic
        core: required
        ties: [{element: comment, leaf: text.value}]
      - {name: CODTC, label: Date/Time of Comment, role: Timing}
      - {name: CODY, label: Study Day of Comment, type: number, role: Timing}
