# Domains of SDTMIG 3.4, with the variables that it expects and those that the starter concepts fill. Loading
# CDISC's table of variables adds the rest.
eztrial-library: 1

sdtm-domain:
  DA:
    name: Product Accountability
    code: DA
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per finding per subject
    key_variables: [STUDYID, USUBJID, DATESTCD, DADTC]
    concepts: [dispensed-amount, returned-amount]
    variables:
      - {name: STUDYID, core: required}
      - {name: DOMAIN, core: required}
      - {name: USUBJID, core: required}
      - {name: DASEQ, type: number, core: required}
      - {name: DAREFID}
      - {name: DATESTCD, label: Short Name of Accountability Assessment, core: required}
      - {name: DATEST, label: Name of Accountability Assessment, core: required}
      - {name: DAORRES, core: expected}
      - {name: DAORRESU}
      - {name: DASTRESC, core: expected}
      - {name: DASTRESN, type: number}
      - {name: DASTRESU}
      - {name: DASTAT}
      - {name: DAREASND}
      - {name: VISITNUM, type: number, core: expected}
      - {name: VISIT}
      - {name: VISITDY, type: number}
      - {name: EPOCH}
      - {name: DADTC, core: expected}
      - {name: DADY, type: number}

  EG:
    name: ECG Test Results
    code: EG
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per observation per time point per visit per subject
    key_variables: [STUDYID, USUBJID, EGTESTCD, VISITNUM, EGTPTNUM]
    templates: [ecg]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: EGSEQ, label: Sequence Number, type: number, core: required}
      - {name: EGTESTCD, label: ECG Test or Examination Short Name, core: required}
      - {name: EGTEST, label: ECG Test or Examination Name, core: required}
      - {name: EGPOS, label: ECG Position of Subject}
      - {name: EGORRES, label: Result or Finding in Original Units, core: expected}
      - {name: EGORRESU, label: Original Units}
      - {name: EGSTRESC, label: Character Result/Finding in Std Format, core: expected}
      - {name: EGSTRESN, label: Numeric Result/Finding in Standard Units, type: number}
      - {name: EGSTRESU, label: Standard Units}
      - {name: EGSTAT, label: Completion Status}
      - {name: EGREASND, label: Reason ECG Not Done}
      - {name: EGMETHOD, label: Method of Test or Examination}
      - {name: EGLOBXFL, label: Last Observation Before Exposure Flag, core: expected}
      - {name: EGBLFL, label: Baseline Flag}
      - {name: EGCLSIG, label: "Clinically Significant, Collected"}
      - {name: VISITNUM, label: Visit Number, type: number, core: expected}
      - {name: VISIT, label: Visit Name}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number}
      - {name: EPOCH, label: Epoch}
      - {name: EGDTC, label: Date/Time of ECG, core: expected}
      - {name: EGDY, label: Study Day of ECG, type: number}
      - {name: EGTPT, label: Planned Time Point Name}
      - {name: EGTPTNUM, label: Planned Time Point Number, type: number}

  IE:
    name: Inclusion/Exclusion Criteria Not Met
    code: IE
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per criterion not met per subject
    key_variables: [STUDYID, USUBJID, IETESTCD]
    templates: [eligibility]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: IESEQ, label: Sequence Number, type: number, core: required}
      - {name: IETESTCD, label: Inclusion/Exclusion Criterion Short Name, core: required}
      - {name: IETEST, label: Inclusion/Exclusion Criterion, core: required}
      - {name: IECAT, label: Inclusion/Exclusion Category, core: required}
      - {name: IEORRES, label: I/E Criterion Original Result, core: required}
      - {name: IESTRESC, label: I/E Criterion Result in Std Format, core: required}
      - {name: VISITNUM, label: Visit Number, type: number}
      - {name: VISIT, label: Visit Name}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number}
      - {name: EPOCH, label: Epoch}
      - {name: IEDTC, label: Date/Time of Collection}
      - {name: IEDY, label: Study Day of Collection, type: number}

  LB:
    name: Laboratory Test Results
    code: LB
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per test per specimen per time point per visit per subject
    key_variables: [STUDYID, USUBJID, LBTESTCD, LBSPEC, VISITNUM, LBTPTNUM]
    templates: [laboratory-test]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: LBSEQ, label: Sequence Number, type: number, core: required}
      - {name: LBTESTCD, label: Lab Test or Examination Short Name, core: required}
      - {name: LBTEST, label: Lab Test or Examination Name, core: required}
      - {name: LBCAT, label: Category for Lab Test, core: expected}
      - {name: LBORRES, label: Result or Finding in Original Units, core: expected}
      - {name: LBORRESU, label: Original Units, core: expected}
      - {name: LBORNRLO, label: Reference Range Lower Limit in Orig Unit, core: expected}
      - {name: LBORNRHI, label: Reference Range Upper Limit in Orig Unit, core: expected}
      - {name: LBSTRESC, label: Character Result/Finding in Std Format, core: expected}
      - {name: LBSTRESN, label: Numeric Result/Finding in Standard Units, type: number, core: expected}
      - {name: LBSTRESU, label: Standard Units, core: expected}
      - {name: LBSTNRLO, label: Reference Range Lower Limit-Std Units, type: number, core: expected}
      - {name: LBSTNRHI, label: Reference Range Upper Limit-Std Units, type: number, core: expected}
      - {name: LBNRIND, label: Reference Range Indicator, core: expected}
      - {name: LBSTAT, label: Completion Status}
      - {name: LBREASND, label: Reason Test Not Done}
      - {name: LBSPEC, label: Specimen Type}
      - {name: LBLOBXFL, label: Last Observation Before Exposure Flag, core: expected}
      - {name: LBBLFL, label: Baseline Flag}
      - {name: LBFAST, label: Fasting Status}
      - {name: LBCLSIG, label: "Clinically Significant, Collected"}
      - {name: VISITNUM, label: Visit Number, type: number, core: expected}
      - {name: VISIT, label: Visit Name}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number}
      - {name: EPOCH, label: Epoch}
      - {name: LBDTC, label: Date/Time of Specimen Collection, core: expected}
      - {name: LBDY, label: Study Day of Specimen Collection, type: number}
      - {name: LBENDY, label: Study Day of End of Observation, type: number}
      - {name: LBTPT, label: Planned Time Point Name}
      - {name: LBTPTNUM, label: Planned Time Point Number, type: number}

  PE:
    name: Physical Examination
    code: PE
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per body system per visit per subject
    key_variables: [STUDYID, USUBJID, PETESTCD, PECAT, VISITNUM]
    templates: [physical-examination]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: PESEQ, label: Sequence Number, type: number, core: required}
      - {name: PETESTCD, label: Body System Examined Short Name, core: required}
      - {name: PETEST, label: Body System Examined, core: required}
      - {name: PECAT, label: Category for Examination}
      - {name: PEORRES, label: Verbatim Examination Finding, core: expected}
      - {name: PEORRESU, label: Original Units}
      - {name: PESTRESC, label: Character Result/Finding in Std Format, core: expected}
      - {name: PESTAT, label: Completion Status}
      - {name: PEREASND, label: Reason Not Examined}
      - {name: PEBLFL, label: Baseline Flag}
      - {name: VISITNUM, label: Visit Number, type: number, core: expected}
      - {name: VISIT, label: Visit Name}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number}
      - {name: EPOCH, label: Epoch}
      - {name: PEDTC, label: Date/Time of Examination, core: expected}
      - {name: PEDY, label: Study Day of Examination, type: number}

  QS:
    name: Questionnaires
    code: QS
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per question per time point per visit per subject
    key_variables: [STUDYID, USUBJID, QSCAT, QSTESTCD, VISITNUM, QSTPTNUM]
    templates: [question]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: QSSEQ, label: Sequence Number, type: number, core: required}
      - {name: QSTESTCD, label: Question Short Name, core: required}
      - {name: QSTEST, label: Question Name, core: required}
      - {name: QSCAT, label: Category of Question, core: required}
      - {name: QSORRES, label: Finding in Original Units, core: expected}
      - {name: QSORRESU, label: Original Units}
      - {name: QSSTRESC, label: Character Result/Finding in Std Format, core: expected}
      - {name: QSSTRESN, label: Numeric Finding in Standard Units, type: number}
      - {name: QSSTRESU, label: Standard Units}
      - {name: QSSTAT, label: Completion Status}
      - {name: QSREASND, label: Reason Not Performed}
      - {name: QSLOBXFL, label: Last Observation Before Exposure Flag, core: expected}
      - {name: QSBLFL, label: Baseline Flag}
      - {name: VISITNUM, label: Visit Number, type: number, core: expected}
      - {name: VISIT, label: Visit Name}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number}
      - {name: EPOCH, label: Epoch}
      - {name: QSDTC, label: Date/Time of Finding, core: expected}
      - {name: QSDY, label: Study Day of Finding, type: number}
      - {name: QSTPT, label: Planned Time Point Name}
      - {name: QSTPTNUM, label: Planned Time Point Number, type: number}

  RE:
    name: Respiratory System Findings
    code: RE
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per test per time point per visit per subject
    key_variables: [STUDYID, USUBJID, RETESTCD, VISITNUM, RETPTNUM]
    templates: [respiratory-test]
    variables:
      - {name: STUDYID, core: required}
      - {name: DOMAIN, core: required}
      - {name: USUBJID, core: required}
      - {name: RESEQ, type: number, core: required}
      - {name: RETESTCD, label: Short Name of Respiratory Test, core: required}
      - {name: RETEST, label: Name of Respiratory Test, core: required}
      - {name: REORRES, core: expected}
      - {name: REORRESU}
      - {name: RESTRESC, core: expected}
      - {name: RESTRESN, type: number}
      - {name: RESTRESU}
      - {name: RESTAT}
      - {name: REREASND}
      - {name: RELOBXFL, core: expected}
      - {name: REBLFL}
      - {name: VISITNUM, type: number, core: expected}
      - {name: VISIT}
      - {name: VISITDY, type: number}
      - {name: EPOCH}
      - {name: REDTC, core: expected}
      - {name: REDY, type: number}
      - {name: RETPT}
      - {name: RETPTNUM, type: number}

  RP:
    name: Reproductive System Findings
    code: RP
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per finding per visit per subject
    key_variables: [STUDYID, USUBJID, RPTESTCD, VISITNUM]
    concepts: [childbearing-potential]
    variables:
      - {name: STUDYID, core: required}
      - {name: DOMAIN, core: required}
      - {name: USUBJID, core: required}
      - {name: RPSEQ, type: number, core: required}
      - {name: RPTESTCD, label: Short Name of Reproductive Test, core: required}
      - {name: RPTEST, label: Name of Reproductive Test, core: required}
      - {name: RPORRES, core: expected}
      - {name: RPORRESU}
      - {name: RPSTRESC, core: expected}
      - {name: RPSTRESN, type: number}
      - {name: RPSTRESU}
      - {name: RPSTAT}
      - {name: RPREASND}
      - {name: VISITNUM, type: number, core: expected}
      - {name: VISIT}
      - {name: VISITDY, type: number}
      - {name: EPOCH}
      - {name: RPDTC, core: expected}
      - {name: RPDY, type: number}

  SC:
    name: Subject Characteristics
    code: SC
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per characteristic per visit per subject
    key_variables: [STUDYID, USUBJID, SCTESTCD, VISITNUM]
    templates: [subject-characteristic]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: SCSEQ, label: Sequence Number, type: number, core: required}
      - {name: SCTESTCD, label: Subject Characteristic Short Name, core: required}
      - {name: SCTEST, label: Subject Characteristic, core: required}
      - {name: SCORRES, label: Result or Finding in Original Units, core: expected}
      - {name: SCORRESU, label: Original Units}
      - {name: SCSTRESC, label: Character Result/Finding in Std Format, core: expected}
      - {name: SCSTRESN, label: Numeric Result/Finding in Standard Units, type: number}
      - {name: SCSTRESU, label: Standard Units}
      - {name: SCSTAT, label: Completion Status}
      - {name: SCREASND, label: Reason Not Performed}
      - {name: VISITNUM, label: Visit Number, type: number}
      - {name: VISIT, label: Visit Name}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number}
      - {name: EPOCH, label: Epoch}
      - {name: SCDTC, label: Date/Time of Collection}
      - {name: SCDY, label: Study Day of Examination, type: number}

  VS:
    name: Vital Signs
    code: VS
    sdtm_class: findings
    standard: SDTMIG v3.4
    structure: One record per measurement per time point per visit per subject
    key_variables: [STUDYID, USUBJID, VSTESTCD, VISITNUM, VSTPTNUM]
    templates: [vital-sign]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: VSSEQ, label: Sequence Number, type: number, core: required}
      - {name: VSTESTCD, label: Vital Signs Test Short Name, core: required}
      - {name: VSTEST, label: Vital Signs Test Name, core: required}
      - {name: VSPOS, label: Vital Signs Position of Subject}
      - {name: VSORRES, label: Result or Finding in Original Units, core: expected}
      - {name: VSORRESU, label: Original Units, core: expected}
      - {name: VSSTRESC, label: Character Result/Finding in Std Format, core: expected}
      - {name: VSSTRESN, label: Numeric Result/Finding in Standard Units, type: number, core: expected}
      - {name: VSSTRESU, label: Standard Units, core: expected}
      - {name: VSSTAT, label: Completion Status}
      - {name: VSREASND, label: Reason Not Performed}
      - {name: VSLOC, label: Location of Vital Signs Measurement}
      - {name: VSLAT, label: Laterality}
      - {name: VSLOBXFL, label: Last Observation Before Exposure Flag, core: expected}
      - {name: VSBLFL, label: Baseline Flag}
      - {name: VISITNUM, label: Visit Number, type: number, core: expected}
      - {name: VISIT, label: Visit Name}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number}
      - {name: EPOCH, label: Epoch}
      - {name: VSDTC, label: Date/Time of Measurements, core: expected}
      - {name: VSDY, label: Study Day of Vital Signs, type: number}
      - {name: VSTPT, label: Planned Time Point Name}
      - {name: VSTPTNUM, label: Planned Time Point Number, type: number}
