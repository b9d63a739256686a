# SDTM's classes. Each collected variable is tied to the canonical paths that feed it, and the others are
# derived.
eztrial-library: 1

sdtm-class:
  general-observations:
    name: General observations
    description: What findings, events and interventions have in common.
    variables:
      - {name: STUDYID, label: Study Identifier, role: Identifier}
      - {name: DOMAIN, label: Domain Abbreviation, role: Identifier}
      - {name: USUBJID, label: Unique Subject Identifier, role: Identifier}
      - {name: SPDEVID, label: Sponsor Device Identifier, role: Identifier}
      - {name: --SEQ, label: Sequence Number, type: number, role: Identifier}
      - name: --GRPID
        label: Group ID
        role: Identifier
        ties: [{element: group, leaf: text.value}, {element: group, leaf: coding.code}]
      - {name: --REFID, label: Reference ID, role: Identifier, ties: [{element: reference, leaf: text.value}]}
      - name: --SPID
        label: Sponsor-Defined Identifier
        role: Identifier
        ties: [{element: line, leaf: text.value}]
      - {name: --LNKID, label: Link ID, role: Identifier, ties: [{element: link, leaf: text.value}]}
      - name: --LNKGRP
        label: Link Group ID
        role: Identifier
        ties: [{element: link-group, leaf: text.value}]
      - name: --CAT
        label: Category
        role: Grouping Qualifier
        ties: [{element: category, leaf: coding.code}, {element: category, leaf: text.value}]
      - name: --SCAT
        label: Subcategory
        role: Grouping Qualifier
        ties: [{element: subcategory, leaf: coding.code}, {element: subcategory, leaf: text.value}]
      - name: --LOC
        label: Location
        role: Record Qualifier
        ties: [{element: location, leaf: coding.code}, {element: location, leaf: text.value}]
      - name: --LAT
        label: Laterality
        role: Variable Qualifier
        ties: [{element: laterality, leaf: coding.code}]
      - name: --DIR
        label: Directionality
        role: Variable Qualifier
        ties: [{element: direction, leaf: coding.code}]
      - {name: VISITNUM, label: Visit Number, type: number, role: Timing}
      - {name: VISIT, label: Visit Name, role: Timing}
      - {name: VISITDY, label: Planned Study Day of Visit, type: number, role: Timing}
      - {name: TAETORD, label: Planned Order of Element within Arm, type: number, role: Timing}
      - {name: EPOCH, label: Epoch, role: Timing}
      - name: --DTC
        label: Date/Time of Collection
        role: Timing
        ties:
          - {element: collected, leaf: date.value}
          - {element: collected, leaf: date-time.date}
          - {element: collected, leaf: date-time.time}
      - name: --STDTC
        label: Start Date/Time of Observation
        role: Timing
        ties:
          - {element: start, leaf: date.value}
          - {element: start, leaf: date-time.date}
          - {element: start, leaf: date-time.time}
      - name: --ENDTC
        label: End Date/Time of Observation
        role: Timing
        ties:
          - {element: end, leaf: date.value}
          - {element: end, leaf: date-time.date}
          - {element: end, leaf: date-time.time}
      - {name: --DY, label: Study Day of Visit/Collection/Exam, type: number, role: Timing}
      - {name: --STDY, label: Study Day of Start of Observation, type: number, role: Timing}
      - {name: --ENDY, label: Study Day of End of Observation, type: number, role: Timing}
      - name: --DUR
        label: Collected Duration
        role: Timing
        ties: [{element: duration, leaf: duration.value}]
      - name: --TPT
        label: Planned Time Point Name
        role: Timing
        ties: [{element: timepoint, leaf: text.value}, {element: timepoint, leaf: coding.code}]
      - name: --TPTNUM
        label: Planned Time Point Number
        type: number
        role: Timing
        ties: [{element: timepoint-number, leaf: number.value}]
      - name: --ELTM
        label: Planned Elapsed Time from Time Point Ref
        role: Timing
        ties: [{element: elapsed, leaf: duration.value}]
      - name: --TPTREF
        label: Time Point Reference
        role: Timing
        ties:
          - {element: timepoint-reference, leaf: text.value}
          - {element: timepoint-reference, leaf: coding.code}
      - name: --STRF
        label: Start Relative to Reference Period
        role: Timing
        ties: [{element: start-period, leaf: coding.code}]
      - name: --ENRF
        label: End Relative to Reference Period
        role: Timing
        ties: [{element: end-period, leaf: coding.code}]
      - name: --EVLINT
        label: Evaluation Interval
        role: Timing
        ties: [{element: interval, leaf: duration.value}]
      - name: --EVINTX
        label: Evaluation Interval Text
        role: Timing
        ties: [{element: interval-text, leaf: text.value}, {element: interval-text, leaf: coding.code}]
      - name: --STRTPT
        label: Start Relative to Reference Time Point
        role: Timing
        ties:
          - {element: start-relation, leaf: coding.code}
          - {element: prior, leaf: boolean.value, written_as: BEFORE}
      - name: --STTPT
        label: Start Reference Time Point
        role: Timing
        ties: [{element: start-reference, leaf: text.value}, {element: start-reference, leaf: coding.code}]
      - name: --ENRTPT
        label: End Relative to Reference Time Point
        role: Timing
        ties:
          - {element: end-relation, leaf: coding.code}
          - {element: ongoing, leaf: boolean.value, written_as: ONGOING}
      - name: --ENTPT
        label: End Reference Time Point
        role: Timing
        ties: [{element: end-reference, leaf: text.value}, {element: end-reference, leaf: coding.code}]

  findings:
    name: Findings
    description: Tests, measurements and questions, with their results.
    parent: general-observations
    template: finding
    variables:
      - name: --TESTCD
        label: Short Name of Test or Examination
        role: Topic
        ties: [{element: test-code, leaf: coding.code}]
      - name: --TEST
        label: Name of Test or Examination
        role: Synonym Qualifier
        ties: [{element: test-name, leaf: coding.code}]
      - name: --TSTDTL
        label: Measurement, Test or Examination Detail
        role: Variable Qualifier
        ties: [{element: test-detail, leaf: text.value}, {element: test-detail, leaf: coding.code}]
      - name: --OBJ
        label: Object of the Observation
        role: Record Qualifier
        ties: [{element: object, leaf: text.value}, {element: object, leaf: coding.code}]
      - name: --POS
        label: Position of Subject During Observation
        role: Record Qualifier
        ties: [{element: position, leaf: coding.code}]
      - name: --ORRES
        label: Result or Finding in Original Units
        role: Result Qualifier
        ties:
          - {element: result, leaf: quantity.value}
          - {element: result, leaf: number.value}
          - {element: result, leaf: coding.code}
          - {element: result, leaf: text.value}
          - {element: result, leaf: boolean.value}
          - {element: result, leaf: date.value}
          - {element: result, leaf: date-time.date}
          - {element: result, leaf: date-time.time}
          - {element: result, leaf: duration.value}
      - name: --ORRESU
        label: Original Units
        role: Variable Qualifier
        ties: [{element: result, leaf: quantity.unit}]
      - name: --ORNRLO
        label: Reference Range Lower Limit in Orig Unit
        role: Variable Qualifier
        ties: [{element: reference-range, leaf: range.low}]
      - name: --ORNRHI
        label: Reference Range Upper Limit in Orig Unit
        role: Variable Qualifier
        ties: [{element: reference-range, leaf: range.high}]
      - {name: --STRESC, label: Character Result/Finding in Std Format, role: Result Qualifier}
      - name: --STRESN
        label: Numeric Result/Finding in Standard Units
        type: number
        role: Result Qualifier
        ties: [{element: score, leaf: number.value}]
      - {name: --STRESU, label: Standard Units, role: Variable Qualifier}
      - {name: --STNRLO, label: Reference Range Lower Limit-Std Units, type: number, role: Variable Qualifier}
      - {name: --STNRHI, label: Reference Range Upper Limit-Std Units, type: number, role: Variable Qualifier}
      - name: --NRIND
        label: Reference Range Indicator
        role: Variable Qualifier
        ties: [{element: range-indicator, leaf: coding.code}]
      - name: --STAT
        label: Completion Status
        role: Record Qualifier
        ties: [{element: result, leaf: null-flavour.code, written_as: NOT DONE}]
      - name: --REASND
        label: Reason Not Performed
        role: Record Qualifier
        ties: [{element: result, leaf: null-flavour.reason}]
      - name: --NAM
        label: Vendor Name
        role: Record Qualifier
        ties: [{element: laboratory, leaf: text.value}]
      - name: --LOINC
        label: LOINC Code
        role: Synonym Qualifier
        ties: [{element: loinc, leaf: coding.code}, {element: loinc, leaf: text.value}]
      - name: --SPEC
        label: Specimen Type
        role: Record Qualifier
        ties: [{element: specimen, leaf: coding.code}]
      - name: --SPCCND
        label: Specimen Condition
        role: Record Qualifier
        ties: [{element: specimen-condition, leaf: coding.code}]
      - name: --METHOD
        label: Method of Test or Examination
        role: Record Qualifier
        ties: [{element: method, leaf: coding.code}, {element: method, leaf: text.value}]
      - name: --ANMETH
        label: Analysis Method
        role: Record Qualifier
        ties: [{element: analysis-method, leaf: coding.code}, {element: analysis-method, leaf: text.value}]
      - name: --LEAD
        label: Lead Location Used for Measurement
        role: Record Qualifier
        ties: [{element: lead, leaf: coding.code}]
      - {name: --LOBXFL, label: Last Observation Before Exposure Flag, role: Record Qualifier}
      - {name: --BLFL, label: Baseline Flag, role: Record Qualifier}
      - name: --FAST
        label: Fasting Status
        role: Record Qualifier
        ties: [{element: fasting, leaf: boolean.value}]
      - {name: --DRVFL, label: Derived Flag, role: Record Qualifier}
      - name: --EVAL
        label: Evaluator
        role: Record Qualifier
        ties: [{element: evaluator, leaf: coding.code}, {element: evaluator, leaf: text.value}]
      - name: --EVALID
        label: Evaluator Identifier
        role: Variable Qualifier
        ties:
          - {element: evaluator-identifier, leaf: coding.code}
          - {element: evaluator-identifier, leaf: text.value}
      - name: --TOXGR
        label: Standard Toxicity Grade
        role: Record Qualifier
        ties: [{element: toxicity-grade, leaf: coding.code}, {element: toxicity-grade, leaf: text.value}]
      - name: --CLSIG
        label: Clinically Significant, Collected
        role: Record Qualifier
        ties: [{element: significance, leaf: boolean.value}]

  events:
    name: Events
    description: What happened to the patient, planned or not.
    parent: general-observations
    template: event
    variables:
      - name: --TERM
        label: Reported Term
        role: Topic
        ties: [{element: reported-term, leaf: text.value}, {element: reported-term, leaf: coding.code}]
      - name: --LLT
        label: Lowest Level Term
        role: Variable Qualifier
        ties: [{element: lowest-level-term, leaf: coding.display}]
      - name: --LLTCD
        label: Lowest Level Term Code
        type: number
        role: Variable Qualifier
        ties: [{element: lowest-level-term, leaf: coding.code}]
      - name: --DECOD
        label: Dictionary-Derived Term
        role: Synonym Qualifier
        ties: [{element: standard-term, leaf: text.value}, {element: standard-term, leaf: coding.code}]
      - name: --PTCD
        label: Preferred Term Code
        type: number
        role: Variable Qualifier
        ties: [{element: standard-code, leaf: number.value}]
      - name: --HLT
        label: High Level Term
        role: Variable Qualifier
        ties: [{element: high-level-term, leaf: coding.display}]
      - name: --HLTCD
        label: High Level Term Code
        type: number
        role: Variable Qualifier
        ties: [{element: high-level-term, leaf: coding.code}]
      - name: --HLGT
        label: High Level Group Term
        role: Variable Qualifier
        ties: [{element: high-level-group, leaf: coding.display}]
      - name: --HLGTCD
        label: High Level Group Term Code
        type: number
        role: Variable Qualifier
        ties: [{element: high-level-group, leaf: coding.code}]
      - name: --PRESP
        label: Pre-Specified
        role: Variable Qualifier
        ties: [{element: prespecified, leaf: boolean.value}, {element: prespecified, leaf: coding.code}]
      - name: --OCCUR
        label: Occurrence Indicator
        role: Record Qualifier
        ties: [{element: occurrence, leaf: boolean.value}]
      - name: --STAT
        label: Completion Status
        role: Record Qualifier
        ties: [{element: occurrence, leaf: null-flavour.code, written_as: NOT DONE}]
      - name: --REASND
        label: Reason Not Done
        role: Record Qualifier
        ties: [{element: occurrence, leaf: null-flavour.reason}]
      - name: --BODSYS
        label: Body System or Organ Class
        role: Record Qualifier
        ties: [{element: body-system, leaf: text.value}, {element: body-system, leaf: coding.display}]
      - name: --BDSYCD
        label: Body System or Organ Class Code
        type: number
        role: Variable Qualifier
        ties: [{element: body-system, leaf: coding.code}]
      - name: --SOC
        label: Primary System Organ Class
        role: Variable Qualifier
        ties: [{element: organ-class, leaf: coding.display}]
      - name: --SOCCD
        label: Primary System Organ Class Code
        type: number
        role: Variable Qualifier
        ties: [{element: organ-class, leaf: coding.code}]
      - name: --SEV
        label: Severity/Intensity
        role: Record Qualifier
        ties: [{element: severity, leaf: coding.code}]
      - name: --SER
        label: Serious Event
        role: Record Qualifier
        ties: [{element: serious, leaf: boolean.value}]
      - name: --ACN
        label: Action Taken with Study Treatment
        role: Record Qualifier
        ties: [{element: action, leaf: coding.code}]
      - name: --ACNOTH
        label: Other Action Taken
        role: Record Qualifier
        ties: [{element: other-action, leaf: text.value}]
      - name: --REL
        label: Causality
        role: Record Qualifier
        ties: [{element: causality, leaf: coding.code}, {element: causality, leaf: text.value}]
      - name: --RELNST
        label: Relationship to Non-Study Treatment
        role: Record Qualifier
        ties: [{element: other-cause, leaf: text.value}]
      - name: --PATT
        label: Pattern of Event
        role: Record Qualifier
        ties: [{element: pattern, leaf: coding.code}, {element: pattern, leaf: text.value}]
      - name: --OUT
        label: Outcome of Event
        role: Record Qualifier
        ties: [{element: outcome, leaf: coding.code}]
      - name: --SCAN
        label: Involves Cancer
        role: Record Qualifier
        ties: [{element: cancer, leaf: boolean.value}]
      - name: --SCONG
        label: Congenital Anomaly or Birth Defect
        role: Record Qualifier
        ties: [{element: congenital, leaf: boolean.value}]
      - name: --SDISAB
        label: Persist or Signif Disability/Incapacity
        role: Record Qualifier
        ties: [{element: disability, leaf: boolean.value}]
      - name: --SDTH
        label: Results in Death
        role: Record Qualifier
        ties: [{element: fatal, leaf: boolean.value}]
      - name: --SHOSP
        label: Requires or Prolongs Hospitalization
        role: Record Qualifier
        ties: [{element: hospitalisation, leaf: boolean.value}]
      - name: --SLIFE
        label: Is Life Threatening
        role: Record Qualifier
        ties: [{element: life-threatening, leaf: boolean.value}]
      - name: --SOD
        label: Occurred with Overdose
        role: Record Qualifier
        ties: [{element: overdose, leaf: boolean.value}]
      - name: --SMIE
        label: Other Medically Important Serious Event
        role: Record Qualifier
        ties: [{element: medically-important, leaf: boolean.value}]
      - name: --CONTRT
        label: Concomitant or Additional Trtmnt Given
        role: Record Qualifier
        ties: [{element: treated, leaf: boolean.value}]
      - name: --TOXGR
        label: Standard Toxicity Grade
        role: Record Qualifier
        ties: [{element: toxicity-grade, leaf: coding.code}, {element: toxicity-grade, leaf: text.value}]

  interventions:
    name: Interventions
    description: What the patient was given, took or underwent.
    parent: general-observations
    template: intervention
    variables:
      - name: --TRT
        label: Name of Treatment
        role: Topic
        ties: [{element: treatment, leaf: text.value}, {element: treatment, leaf: coding.code}]
      - name: --DECOD
        label: Standardized Treatment Name
        role: Synonym Qualifier
        ties: [{element: standard-term, leaf: text.value}, {element: standard-term, leaf: coding.code}]
      - name: --PRESP
        label: Pre-Specified
        role: Variable Qualifier
        ties: [{element: prespecified, leaf: boolean.value}, {element: prespecified, leaf: coding.code}]
      - name: --OCCUR
        label: Occurrence Indicator
        role: Record Qualifier
        ties: [{element: occurrence, leaf: boolean.value}]
      - name: --STAT
        label: Completion Status
        role: Record Qualifier
        ties: [{element: occurrence, leaf: null-flavour.code, written_as: NOT DONE}]
      - name: --REASND
        label: Reason Not Done
        role: Record Qualifier
        ties: [{element: occurrence, leaf: null-flavour.reason}]
      - name: --INDC
        label: Indication
        role: Record Qualifier
        ties: [{element: indication, leaf: text.value}, {element: indication, leaf: coding.code}]
      - name: --CLAS
        label: Class
        role: Variable Qualifier
        ties: [{element: drug-class, leaf: coding.display}]
      - name: --CLASCD
        label: Class Code
        role: Variable Qualifier
        ties: [{element: drug-class, leaf: coding.code}]
      - name: --DOSE
        label: Dose
        type: number
        role: Record Qualifier
        ties: [{element: dose, leaf: quantity.value}]
      - name: --DOSTXT
        label: Dose Description
        role: Record Qualifier
        ties: [{element: dose-text, leaf: text.value}]
      - name: --DOSU
        label: Dose Units
        role: Variable Qualifier
        ties: [{element: dose, leaf: quantity.unit}]
      - name: --DOSFRM
        label: Dose Form
        role: Variable Qualifier
        ties: [{element: dose-form, leaf: coding.code}]
      - name: --DOSFRQ
        label: Dosing Frequency per Interval
        role: Record Qualifier
        ties: [{element: frequency, leaf: coding.code}]
      - name: --DOSRGM
        label: Intended Dose Regimen
        role: Record Qualifier
        ties: [{element: regimen, leaf: text.value}]
      - name: --ROUTE
        label: Route of Administration
        role: Variable Qualifier
        ties: [{element: route, leaf: coding.code}]
      - {name: --LOT, label: Lot Number, role: Record Qualifier, ties: [{element: lot, leaf: text.value}]}
      - name: --FAST
        label: Fasting Status
        role: Record Qualifier
        ties: [{element: fasting, leaf: boolean.value}]
      - name: --ADJ
        label: Reason for Dose Adjustment
        role: Record Qualifier
        ties: [{element: adjustment, leaf: text.value}, {element: adjustment, leaf: coding.code}]
      - name: --RSDISC
        label: Reason for Treatment Discontinuation
        role: Record Qualifier
        ties: [{element: discontinuation, leaf: text.value}, {element: discontinuation, leaf: coding.code}]

  special-purpose:
    name: Special-Purpose
    description: Datasets with a layout of their own. Their variables are tied in the domain itself.
