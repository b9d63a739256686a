# Domains of SDTMIG 3.4, with the variables that it expects and those that the starter concepts fill. Loading
# CDISC's table of variables adds the rest.
eztrial-library: 1

sdtm-domain:
  AE:
    name: Adverse Events
    code: AE
    sdtm_class: events
    standard: SDTMIG v3.4
    structure: One record per adverse event per subject
    key_variables: [STUDYID, USUBJID, AEDECOD, AESTDTC]
    templates: [adverse-event]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: AESEQ, label: Sequence Number, type: number, core: required}
      - {name: AETERM, label: Reported Term for the Adverse Event, core: required}
      - {name: AELLT, label: Lowest Level Term, core: expected}
      - {name: AELLTCD, label: Lowest Level Term Code, type: number, core: expected}
      - {name: AEDECOD, label: Dictionary-Derived Term, core: required}
      - {name: AEPTCD, label: Preferred Term Code, type: number, core: expected}
      - {name: AEHLT, label: High Level Term, core: expected}
      - {name: AEHLTCD, label: High Level Term Code, type: number, core: expected}
      - {name: AEHLGT, label: High Level Group Term, core: expected}
      - {name: AEHLGTCD, label: High Level Group Term Code, type: number, core: expected}
      - {name: AEBODSYS, label: Body System or Organ Class, core: expected}
      - {name: AEBDSYCD, label: Body System or Organ Class Code, type: number, core: expected}
      - {name: AESOC, label: Primary System Organ Class, core: expected}
      - {name: AESOCCD, label: Primary System Organ Class Code, type: number, core: expected}
      - {name: AESEV, label: Severity/Intensity}
      - {name: AESER, label: Serious Event, core: expected}
      - {name: AEACN, label: Action Taken with Study Treatment, core: expected}
      - {name: AEREL, label: Causality, core: expected}
      - {name: AEOUT, label: Outcome of Adverse Event}
      - {name: AESCONG, label: Congenital Anomaly or Birth Defect}
      - {name: AESDISAB, label: Persist or Signif Disability/Incapacity}
      - {name: AESDTH, label: Results in Death}
      - {name: AESHOSP, label: Requires or Prolongs Hospitalization}
      - {name: AESLIFE, label: Is Life Threatening}
      - {name: AESMIE, label: Other Medically Important Serious Event}
      - {name: AECONTRT, label: Concomitant or Additional Trtmnt Given}
      - {name: EPOCH, label: Epoch}
      - {name: AESTDTC, label: Start Date/Time of Adverse Event, core: expected}
      - {name: AEENDTC, label: End Date/Time of Adverse Event, core: expected}
      - {name: AESTDY, label: Study Day of Start of Adverse Event, type: number}
      - {name: AEENDY, label: Study Day of End of Adverse Event, type: number}
      - {name: AEENRTPT, label: End Relative to Reference Time Point}
      - {name: AEENTPT, label: End Reference Time Point}

  CE:
    name: Clinical Events
    code: CE
    sdtm_class: events
    standard: SDTMIG v3.4
    structure: One record per event per subject
    key_variables: [STUDYID, USUBJID, CETERM, CESTDTC]
    concepts: [hypoglycaemic-event, asthma-exacerbation]
    variables:
      - {name: STUDYID, core: required}
      - {name: DOMAIN, core: required}
      - {name: USUBJID, core: required}
      - {name: CESEQ, type: number, core: required}
      - {name: CETERM, label: Reported Term for the Clinical Event, core: required}
      - {name: CEDECOD}
      - {name: CECAT}
      - {name: CESEV}
      - {name: EPOCH}
      - {name: CESTDTC, label: Start Date/Time of Clinical Event}
      - {name: CEENDTC, label: End Date/Time of Clinical Event}
      - {name: CESTDY, type: number}
      - {name: CEENDY, type: number}
      - {name: CEENRTPT}
      - {name: CEENTPT}

  DS:
    name: Disposition
    code: DS
    sdtm_class: events
    standard: SDTMIG v3.4
    structure: One record per status or milestone per subject
    key_variables: [STUDYID, USUBJID, DSDECOD, DSSTDTC]
    templates: [disposition]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: DSSEQ, label: Sequence Number, type: number, core: required}
      - {name: DSTERM, label: Reported Term for the Disposition Event, core: required}
      - {name: DSDECOD, label: Standardized Disposition Term, core: required}
      - {name: DSCAT, label: Category for Disposition Event, core: expected}
      - {name: DSSCAT, label: Subcategory for Disposition Event}
      - {name: EPOCH, label: Epoch}
      - {name: DSDTC, label: Date/Time of Collection}
      - {name: DSSTDTC, label: Start Date/Time of Disposition Event, core: expected}
      - {name: DSDY, label: Study Day of Collection, type: number}
      - {name: DSSTDY, label: Study Day of Start of Disposition Event, type: number, core: expected}

  DV:
    name: Protocol Deviations
    code: DV
    sdtm_class: events
    standard: SDTMIG v3.4
    structure: One record per deviation per subject
    key_variables: [STUDYID, USUBJID, DVTERM, DVSTDTC]
    concepts: [protocol-deviation]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: DVSEQ, label: Sequence Number, type: number, core: required}
      - {name: DVTERM, label: Protocol Deviation Term, core: required}
      - {name: DVDECOD, label: Protocol Deviation Coded Term}
      - {name: DVCAT, label: Category for Protocol Deviation}
      - {name: EPOCH, label: Epoch}
      - {name: DVSTDTC, label: Start Date/Time of Deviation}
      - {name: DVENDTC, label: End Date/Time of Deviation}
      - {name: DVSTDY, label: Study Day of Start of Deviation Event, type: number}
      - {name: DVENDY, label: Study Day of End of Deviation Event, type: number}

  MH:
    name: Medical History
    code: MH
    sdtm_class: events
    standard: SDTMIG v3.4
    structure: One record per condition per subject
    key_variables: [STUDYID, USUBJID, MHTERM, MHSTDTC]
    templates: [medical-history]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: MHSEQ, label: Sequence Number, type: number, core: required}
      - {name: MHTERM, label: Reported Term for the Medical History, core: required}
      - {name: MHDECOD, label: Dictionary-Derived Term}
      - {name: MHBODSYS, label: Body System or Organ Class}
      - {name: EPOCH, label: Epoch}
      - {name: MHDTC, label: Date/Time of History Collection}
      - {name: MHSTDTC, label: Start Date/Time of Medical History Event}
      - {name: MHENDTC, label: End Date/Time of Medical History Event}
      - {name: MHDY, label: Study Day of History Collection, type: number}
      - {name: MHENRTPT, label: End Relative to Reference Time Point}
      - {name: MHENTPT, label: End Reference Time Point}
