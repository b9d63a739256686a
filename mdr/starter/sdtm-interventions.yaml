# Domains of SDTMIG 3.4, with the variables that it expects and those that the starter concepts fill. Loading
# CDISC's table of variables adds the rest.
eztrial-library: 1

sdtm-domain:
  CM:
    name: Concomitant/Prior Medications
    code: CM
    sdtm_class: interventions
    standard: SDTMIG v3.4
    structure: One record per period of one medication per subject
    key_variables: [STUDYID, USUBJID, CMTRT, CMSTDTC]
    templates: [concomitant-medication]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: CMSEQ, label: Sequence Number, type: number, core: required}
      - {name: CMTRT, label: "Reported Name of Drug, Med, or Therapy", core: required}
      - {name: CMDECOD, label: Standardized Medication Name}
      - {name: CMINDC, label: Indication}
      - {name: CMCLAS, label: Medication Class}
      - {name: CMCLASCD, label: Medication Class Code}
      - {name: CMDOSE, label: Dose per Administration, type: number}
      - {name: CMDOSU, label: Dose Units}
      - {name: CMDOSFRM, label: Dose Form}
      - {name: CMDOSFRQ, label: Dosing Frequency per Interval}
      - {name: CMROUTE, label: Route of Administration}
      - {name: EPOCH, label: Epoch}
      - {name: CMSTDTC, label: Start Date/Time of Medication}
      - {name: CMENDTC, label: End Date/Time of Medication}
      - {name: CMSTDY, label: Study Day of Start of Medication, type: number}
      - {name: CMENDY, label: Study Day of End of Medication, type: number}
      - {name: CMENRTPT, label: End Relative to Reference Time Point}
      - {name: CMENTPT, label: End Reference Time Point}

  EX:
    name: Exposure
    code: EX
    sdtm_class: interventions
    standard: SDTMIG v3.4
    structure: One record per period of constant dosing per subject
    key_variables: [STUDYID, USUBJID, EXTRT, EXSTDTC]
    templates: [exposure]
    variables:
      - {name: STUDYID, label: Study Identifier, core: required}
      - {name: DOMAIN, label: Domain Abbreviation, core: required}
      - {name: USUBJID, label: Unique Subject Identifier, core: required}
      - {name: EXSEQ, label: Sequence Number, type: number, core: required}
      - {name: EXTRT, label: Name of Treatment, core: required}
      - {name: EXDOSE, label: Dose, type: number, core: expected}
      - {name: EXDOSU, label: Dose Units, core: expected}
      - {name: EXDOSFRM, label: Dose Form, core: expected}
      - {name: EXDOSFRQ, label: Dosing Frequency per Interval}
      - {name: EXROUTE, label: Route of Administration}
      - {name: EXADJ, label: Reason for Dose Adjustment}
      - {name: EPOCH, label: Epoch}
      - {name: EXSTDTC, label: Start Date/Time of Treatment, core: expected}
      - {name: EXENDTC, label: End Date/Time of Treatment, core: expected}
      - {name: EXSTDY, label: Study Day of Start of Treatment, type: number}
      - {name: EXENDY, label: Study Day of End of Treatment, type: number}
      - {name: EXTPT, label: Planned Time Point Name}
      - {name: EXTPTNUM, label: Planned Time Point Number, type: number}
