# What concepts of each sort must have and may have.
eztrial-library: 1

concept-template:
  vital-sign:
    name: Vital sign
    description: A measure of the body, taken at the bedside.
    cdash_prefix: VS
    categories: [Vital Signs]
    items:
      - element: test-code
        types: [coding]
        mandatory: true
        cdash_name: --TESTCD
        choices: {cdisc_list: C66741}
      - element: test-name
        types: [coding]
        mandatory: true
        cdash_name: --TEST
        choices: {cdisc_list: C67153}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - element: result
        types: [quantity, number, coding, text]
        mandatory: true
        cdash_name: --ORRES
        second_cdash_name: --ORRESU
      - {element: position, types: [coding], cdash_name: --POS, choices: {cdisc_list: C71148}}
      - {element: location, types: [coding, text], cdash_name: --LOC, choices: {cdisc_list: C74456}}
      - {element: laterality, types: [coding], cdash_name: --LAT, choices: {cdisc_list: C99073}}
      - {element: method, types: [coding, text], cdash_name: --METHOD}
      - {element: significance, types: [boolean], cdash_name: --CLSIG}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: timepoint, types: [text, coding], source: assigned, cdash_name: --TPT}
      - {element: timepoint-number, types: [number], source: assigned, cdash_name: --TPTNUM}
      - {element: elapsed, types: [duration], source: assigned, cdash_name: --ELTM}
      - {element: timepoint-reference, types: [text, coding], source: assigned, cdash_name: --TPTREF}
      - {element: comment, types: [text], cdash_name: COVAL}

  laboratory-test:
    name: Laboratory test
    description: A test of a specimen.
    cdash_prefix: LB
    categories: [Laboratory Tests]
    items:
      - element: test-code
        types: [coding]
        mandatory: true
        cdash_name: --TESTCD
        choices: {cdisc_list: C65047}
      - element: test-name
        types: [coding]
        mandatory: true
        cdash_name: --TEST
        choices: {cdisc_list: C67154}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: test-detail, types: [text, coding], cdash_name: --TSTDTL}
      - {element: loinc, types: [coding, text], source: assigned, cdash_name: --LOINC}
      - element: result
        types: [quantity, number, coding, text, boolean]
        mandatory: true
        cdash_name: --ORRES
        second_cdash_name: --ORRESU
      - element: specimen
        types: [coding]
        mandatory: true
        cdash_name: --SPEC
        choices: {cdisc_list: C78734}
      - {element: specimen-condition, types: [coding], cdash_name: --SPCCND, choices: {cdisc_list: C78733}}
      - {element: location, types: [coding, text], cdash_name: --LOC, choices: {cdisc_list: C74456}}
      - {element: method, types: [coding, text], cdash_name: --METHOD}
      - {element: fasting, types: [boolean], cdash_name: --FAST}
      - {element: reference-range, types: [range], cdash_name: --ORNRLO, second_cdash_name: --ORNRHI}
      - element: range-indicator
        types: [coding]
        source: derived
        cdash_name: --NRIND
        choices: {cdisc_list: C78736}
      - {element: toxicity-grade, types: [coding, text], cdash_name: --TOXGR}
      - {element: significance, types: [boolean], cdash_name: --CLSIG}
      - {element: laboratory, types: [text], cdash_name: --NAM}
      - {element: reference, types: [text], cdash_name: --REFID}
      - element: collected
        types: [date, date-time]
        label: Specimen taken
        cdash_name: --DAT
        second_cdash_name: --TIM
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: timepoint, types: [text, coding], source: assigned, cdash_name: --TPT}
      - {element: timepoint-number, types: [number], source: assigned, cdash_name: --TPTNUM}
      - {element: elapsed, types: [duration], source: assigned, cdash_name: --ELTM}
      - {element: timepoint-reference, types: [text, coding], source: assigned, cdash_name: --TPTREF}
      - {element: comment, types: [text], cdash_name: COVAL}

  ecg:
    name: ECG
    description: A measurement or a finding from an electrocardiogram.
    cdash_prefix: EG
    categories: [Electrocardiogram Findings, Electrocardiogram Measurements]
    items:
      - {element: test-code, types: [coding], mandatory: true, cdash_name: --TESTCD}
      - {element: test-name, types: [coding], mandatory: true, cdash_name: --TEST}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - element: result
        types: [quantity, number, coding, text]
        mandatory: true
        cdash_name: --ORRES
        second_cdash_name: --ORRESU
      - {element: position, types: [coding], cdash_name: --POS, choices: {cdisc_list: C71148}}
      - {element: method, types: [coding, text], cdash_name: --METHOD}
      - {element: lead, types: [coding], cdash_name: --LEAD, choices: {cdisc_list: C90013}}
      - {element: evaluator, types: [coding, text], cdash_name: --EVAL}
      - {element: significance, types: [boolean], cdash_name: --CLSIG}
      - {element: reference, types: [text], cdash_name: --REFID}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: timepoint, types: [text, coding], source: assigned, cdash_name: --TPT}
      - {element: timepoint-number, types: [number], source: assigned, cdash_name: --TPTNUM}
      - {element: elapsed, types: [duration], source: assigned, cdash_name: --ELTM}
      - {element: timepoint-reference, types: [text, coding], source: assigned, cdash_name: --TPTREF}
      - {element: comment, types: [text], cdash_name: COVAL}

  respiratory-test:
    name: Respiratory test
    description: A test of the lungs and airways.
    cdash_prefix: RE
    items:
      - element: test-code
        types: [coding]
        mandatory: true
        cdash_name: --TESTCD
        choices: {cdisc_list: C111106}
      - element: test-name
        types: [coding]
        mandatory: true
        cdash_name: --TEST
        choices: {cdisc_list: C111107}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - element: result
        types: [quantity, number, coding, text]
        mandatory: true
        cdash_name: --ORRES
        second_cdash_name: --ORRESU
      - {element: position, types: [coding], cdash_name: --POS, choices: {cdisc_list: C71148}}
      - {element: method, types: [coding, text], cdash_name: --METHOD}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: timepoint, types: [text, coding], source: assigned, cdash_name: --TPT}
      - {element: timepoint-number, types: [number], source: assigned, cdash_name: --TPTNUM}
      - {element: elapsed, types: [duration], source: assigned, cdash_name: --ELTM}
      - {element: timepoint-reference, types: [text, coding], source: assigned, cdash_name: --TPTREF}
      - {element: comment, types: [text], cdash_name: COVAL}

  physical-examination:
    name: Physical examination
    description: What is found in one system of the body.
    cdash_prefix: PE
    items:
      - {element: test-code, types: [coding], mandatory: true, cdash_name: --TESTCD}
      - {element: test-name, types: [coding], mandatory: true, cdash_name: --TEST}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: result, types: [text, coding], mandatory: true, cdash_name: --ORRES}
      - {element: location, types: [coding, text], cdash_name: --LOC, choices: {cdisc_list: C74456}}
      - {element: laterality, types: [coding], cdash_name: --LAT, choices: {cdisc_list: C99073}}
      - {element: significance, types: [boolean], cdash_name: --CLSIG}
      - {element: evaluator, types: [coding, text], cdash_name: --EVAL}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: comment, types: [text], cdash_name: COVAL}

  question:
    name: Question
    description: One question of a questionnaire or a scale.
    cdash_prefix: QS
    categories: [Clinical or Research Assessment Questionnaire]
    items:
      - {element: test-code, types: [coding], mandatory: true, cdash_name: --TESTCD}
      - {element: test-name, types: [coding], mandatory: true, cdash_name: --TEST}
      - {element: category, types: [coding, text], mandatory: true, cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - element: result
        types: [coding, number, quantity, text, boolean]
        mandatory: true
        cdash_name: --ORRES
        second_cdash_name: --ORRESU
      - {element: score, types: [number], source: derived, cdash_name: --STRESN}
      - {element: method, types: [coding, text], cdash_name: --METHOD}
      - {element: evaluator, types: [coding, text], cdash_name: --EVAL}
      - {element: interval, types: [duration], cdash_name: --EVLINT}
      - {element: interval-text, types: [text, coding], cdash_name: --EVINTX}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: timepoint, types: [text, coding], source: assigned, cdash_name: --TPT}
      - {element: timepoint-number, types: [number], source: assigned, cdash_name: --TPTNUM}
      - {element: elapsed, types: [duration], source: assigned, cdash_name: --ELTM}
      - {element: timepoint-reference, types: [text, coding], source: assigned, cdash_name: --TPTREF}
      - {element: comment, types: [text], cdash_name: COVAL}

  subject-characteristic:
    name: Subject characteristic
    description: A fact about the patient that seldom changes.
    cdash_prefix: SC
    items:
      - element: test-code
        types: [coding]
        mandatory: true
        cdash_name: --TESTCD
        choices: {cdisc_list: C74559}
      - element: test-name
        types: [coding]
        mandatory: true
        cdash_name: --TEST
        choices: {cdisc_list: C103330}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - element: result
        types: [quantity, number, coding, text]
        mandatory: true
        cdash_name: --ORRES
        second_cdash_name: --ORRESU
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: comment, types: [text], cdash_name: COVAL}

  eligibility:
    name: Eligibility
    description: A criterion that the patient does not meet.
    cdash_prefix: IE
    items:
      - {element: test-code, types: [coding], mandatory: true, cdash_name: --TESTCD}
      - {element: test-name, types: [coding], mandatory: true, cdash_name: --TEST, longest_term: 200}
      - {element: category, types: [coding, text], mandatory: true, cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: result, types: [boolean, coding], mandatory: true, cdash_name: --ORRES}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: comment, types: [text], cdash_name: COVAL}

  finding:
    name: Finding
    description: Any other test or observation that has a result.
    items:
      - {element: test-code, types: [coding], mandatory: true, cdash_name: --TESTCD}
      - {element: test-name, types: [coding], mandatory: true, cdash_name: --TEST}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: test-detail, types: [text, coding], cdash_name: --TSTDTL}
      - {element: object, types: [text, coding], cdash_name: --OBJ}
      - {element: loinc, types: [coding, text], source: assigned, cdash_name: --LOINC}
      - element: result
        types: [quantity, number, coding, text, boolean, date, date-time, duration]
        mandatory: true
        cdash_name: --ORRES
        second_cdash_name: --ORRESU
      - {element: score, types: [number], source: derived, cdash_name: --STRESN}
      - {element: position, types: [coding], cdash_name: --POS}
      - {element: location, types: [coding, text], cdash_name: --LOC}
      - {element: laterality, types: [coding], cdash_name: --LAT}
      - {element: direction, types: [coding], cdash_name: --DIR}
      - {element: specimen, types: [coding], cdash_name: --SPEC}
      - {element: method, types: [coding, text], cdash_name: --METHOD}
      - {element: analysis-method, types: [coding, text], cdash_name: --ANMETH}
      - {element: fasting, types: [boolean], cdash_name: --FAST}
      - {element: reference-range, types: [range], cdash_name: --ORNRLO, second_cdash_name: --ORNRHI}
      - {element: range-indicator, types: [coding], source: derived, cdash_name: --NRIND}
      - {element: significance, types: [boolean], cdash_name: --CLSIG}
      - {element: evaluator, types: [coding, text], cdash_name: --EVAL}
      - {element: evaluator-identifier, types: [coding, text], cdash_name: --EVALID}
      - {element: reference, types: [text], cdash_name: --REFID}
      - {element: group, types: [text, coding], source: assigned, cdash_name: --GRPID}
      - {element: link, types: [text], source: assigned, cdash_name: --LNKID}
      - {element: link-group, types: [text], source: assigned, cdash_name: --LNKGRP}
      - {element: interval, types: [duration], cdash_name: --EVLINT}
      - {element: interval-text, types: [text, coding], cdash_name: --EVINTX}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: timepoint, types: [text, coding], source: assigned, cdash_name: --TPT}
      - {element: timepoint-number, types: [number], source: assigned, cdash_name: --TPTNUM}
      - {element: elapsed, types: [duration], source: assigned, cdash_name: --ELTM}
      - {element: timepoint-reference, types: [text, coding], source: assigned, cdash_name: --TPTREF}
      - {element: comment, types: [text], cdash_name: COVAL}

  demographic:
    name: Demographic
    description: One of the few facts that describe each patient once.
    cdash_prefix: DM
    items:
      - element: birth
        types: [date, date-time]
        cdash_name: BRTHDAT
        second_cdash_name: BRTHTIM
        is_identifying: true
      - {element: age, types: [quantity], cdash_name: AGE, second_cdash_name: AGEU}
      - {element: sex, types: [coding], cdash_name: SEX, choices: {cdisc_list: C66731}}
      - {element: race, types: [coding], cdash_name: RACE, choices: {cdisc_list: C74457}}
      - {element: ethnicity, types: [coding], cdash_name: ETHNIC, choices: {cdisc_list: C66790}}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: comment, types: [text], cdash_name: COVAL}

  adverse-event:
    name: Adverse event
    description: Anything untoward that befalls a patient during a study.
    cdash_prefix: AE
    items:
      - {element: line, types: [text], cdash_name: --SPID}
      - {element: reported-term, types: [text, coding], mandatory: true, cdash_name: --TERM}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: prespecified, types: [boolean, coding], source: assigned, cdash_name: --PRESP}
      - element: start
        types: [date, date-time]
        mandatory: true
        cdash_name: --STDAT
        second_cdash_name: --STTIM
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: ongoing, types: [boolean], cdash_name: --ONGO}
      - element: end-period
        types: [coding]
        source: derived
        cdash_name: --ENRF
        choices: {cdisc_list: C66728}
      - element: end-relation
        types: [coding]
        source: derived
        cdash_name: --ENRTPT
        choices: {cdisc_list: C66728}
      - {element: end-reference, types: [text, coding], source: assigned, cdash_name: --ENTPT}
      - {element: location, types: [coding, text], cdash_name: --LOC, choices: {cdisc_list: C74456}}
      - {element: severity, types: [coding], cdash_name: --SEV, choices: {cdisc_list: C66769}}
      - {element: toxicity-grade, types: [coding, text], cdash_name: --TOXGR}
      - {element: serious, types: [boolean], mandatory: true, cdash_name: --SER}
      - {element: fatal, types: [boolean], cdash_name: --SDTH}
      - {element: life-threatening, types: [boolean], cdash_name: --SLIFE}
      - {element: hospitalisation, types: [boolean], cdash_name: --SHOSP}
      - {element: disability, types: [boolean], cdash_name: --SDISAB}
      - {element: congenital, types: [boolean], cdash_name: --SCONG}
      - {element: medically-important, types: [boolean], cdash_name: --SMIE}
      - {element: cancer, types: [boolean], cdash_name: --SCAN}
      - {element: overdose, types: [boolean], cdash_name: --SOD}
      - {element: causality, types: [coding, text], cdash_name: --REL}
      - {element: other-cause, types: [text], cdash_name: --RELNST}
      - {element: action, types: [coding], cdash_name: --ACN, choices: {cdisc_list: C66767}}
      - {element: other-action, types: [text], cdash_name: --ACNOTH}
      - {element: treated, types: [boolean], cdash_name: --CONTRT}
      - {element: pattern, types: [coding, text], cdash_name: --PATT}
      - {element: outcome, types: [coding], cdash_name: --OUT, choices: {cdisc_list: C66768}}
      - element: lowest-level-term
        types: [coding]
        source: assigned
        cdash_name: --LLTCD
        second_cdash_name: --LLT
      - {element: standard-term, types: [text, coding], source: assigned, cdash_name: --DECOD}
      - {element: standard-code, types: [number], source: assigned, cdash_name: --PTCD}
      - element: high-level-term
        types: [coding]
        source: assigned
        cdash_name: --HLTCD
        second_cdash_name: --HLT
      - element: high-level-group
        types: [coding]
        source: assigned
        cdash_name: --HLGTCD
        second_cdash_name: --HLGT
      - element: body-system
        types: [coding]
        source: assigned
        cdash_name: --BDSYCD
        second_cdash_name: --BODSYS
      - element: organ-class
        types: [coding]
        source: assigned
        cdash_name: --SOCCD
        second_cdash_name: --SOC
      - {element: comment, types: [text], cdash_name: COVAL}

  medical-history:
    name: Medical history
    description: A condition that began before the study.
    cdash_prefix: MH
    items:
      - {element: line, types: [text], cdash_name: --SPID}
      - {element: reported-term, types: [text, coding], mandatory: true, cdash_name: --TERM}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: prespecified, types: [boolean, coding], source: assigned, cdash_name: --PRESP}
      - {element: occurrence, types: [boolean], cdash_name: --OCCUR}
      - {element: severity, types: [coding], cdash_name: --SEV, choices: {cdisc_list: C66769}}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: start, types: [date, date-time], cdash_name: --STDAT, second_cdash_name: --STTIM}
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: prior, types: [boolean], cdash_name: --PRIOR}
      - element: start-period
        types: [coding]
        source: derived
        cdash_name: --STRF
        choices: {cdisc_list: C66728}
      - element: start-relation
        types: [coding]
        source: derived
        cdash_name: --STRTPT
        choices: {cdisc_list: C66728}
      - {element: start-reference, types: [text, coding], source: assigned, cdash_name: --STTPT}
      - {element: ongoing, types: [boolean], cdash_name: --ONGO}
      - element: end-period
        types: [coding]
        source: derived
        cdash_name: --ENRF
        choices: {cdisc_list: C66728}
      - element: end-relation
        types: [coding]
        source: derived
        cdash_name: --ENRTPT
        choices: {cdisc_list: C66728}
      - {element: end-reference, types: [text, coding], source: assigned, cdash_name: --ENTPT}
      - element: lowest-level-term
        types: [coding]
        source: assigned
        cdash_name: --LLTCD
        second_cdash_name: --LLT
      - {element: standard-term, types: [text, coding], source: assigned, cdash_name: --DECOD}
      - {element: standard-code, types: [number], source: assigned, cdash_name: --PTCD}
      - element: high-level-term
        types: [coding]
        source: assigned
        cdash_name: --HLTCD
        second_cdash_name: --HLT
      - element: high-level-group
        types: [coding]
        source: assigned
        cdash_name: --HLGTCD
        second_cdash_name: --HLGT
      - {element: body-system, types: [text], source: assigned, cdash_name: --BODSYS}
      - element: organ-class
        types: [coding]
        source: assigned
        cdash_name: --SOCCD
        second_cdash_name: --SOC
      - {element: comment, types: [text], cdash_name: COVAL}

  disposition:
    name: Disposition
    description: A milestone of the study, or the end of a part of it.
    cdash_prefix: DS
    items:
      - {element: standard-term, types: [coding, text], mandatory: true, label: Status, cdash_name: --DECOD}
      - {element: reported-term, types: [text, coding], mandatory: true, cdash_name: --TERM}
      - {element: category, types: [coding, text], mandatory: true, cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - element: start
        types: [date, date-time]
        mandatory: true
        label: Date
        cdash_name: --STDAT
        second_cdash_name: --STTIM
      - {element: comment, types: [text], cdash_name: COVAL}

  event:
    name: Event
    description: Anything else that happens to a patient.
    items:
      - {element: line, types: [text], cdash_name: --SPID}
      - {element: reference, types: [text], cdash_name: --REFID}
      - {element: reported-term, types: [text, coding], mandatory: true, cdash_name: --TERM}
      - {element: standard-term, types: [text, coding], source: assigned, cdash_name: --DECOD}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: prespecified, types: [boolean, coding], source: assigned, cdash_name: --PRESP}
      - {element: occurrence, types: [boolean], cdash_name: --OCCUR}
      - {element: location, types: [coding, text], cdash_name: --LOC}
      - {element: laterality, types: [coding], cdash_name: --LAT}
      - {element: direction, types: [coding], cdash_name: --DIR}
      - {element: severity, types: [coding], cdash_name: --SEV}
      - {element: toxicity-grade, types: [coding, text], cdash_name: --TOXGR}
      - {element: serious, types: [boolean], cdash_name: --SER}
      - {element: causality, types: [coding, text], cdash_name: --REL}
      - {element: action, types: [coding], cdash_name: --ACN}
      - {element: treated, types: [boolean], cdash_name: --CONTRT}
      - {element: outcome, types: [coding], cdash_name: --OUT}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: start, types: [date, date-time], cdash_name: --STDAT, second_cdash_name: --STTIM}
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: duration, types: [duration], cdash_name: --CDUR}
      - {element: prior, types: [boolean], cdash_name: --PRIOR}
      - {element: start-period, types: [coding], source: derived, cdash_name: --STRF}
      - {element: start-relation, types: [coding], source: derived, cdash_name: --STRTPT}
      - {element: start-reference, types: [text, coding], source: assigned, cdash_name: --STTPT}
      - {element: ongoing, types: [boolean], cdash_name: --ONGO}
      - {element: end-period, types: [coding], source: derived, cdash_name: --ENRF}
      - {element: end-relation, types: [coding], source: derived, cdash_name: --ENRTPT}
      - {element: end-reference, types: [text, coding], source: assigned, cdash_name: --ENTPT}
      - {element: comment, types: [text], cdash_name: COVAL}

  concomitant-medication:
    name: Concomitant medication
    description: A medicine that is not the study's own.
    cdash_prefix: CM
    items:
      - {element: line, types: [text], cdash_name: --SPID}
      - {element: group, types: [text, coding], source: assigned, cdash_name: --GRPID}
      - {element: treatment, types: [text, coding], mandatory: true, cdash_name: --TRT}
      - {element: standard-term, types: [text, coding], source: assigned, cdash_name: --DECOD}
      - element: drug-class
        types: [coding]
        source: assigned
        cdash_name: --CLASCD
        second_cdash_name: --CLAS
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: prespecified, types: [boolean, coding], source: assigned, cdash_name: --PRESP}
      - {element: occurrence, types: [boolean], cdash_name: --OCCUR}
      - {element: indication, types: [text, coding], cdash_name: --INDC}
      - {element: dose, types: [quantity], cdash_name: --DOSE, second_cdash_name: --DOSU}
      - {element: dose-text, types: [text], cdash_name: --DOSTXT}
      - {element: dose-form, types: [coding], cdash_name: --DOSFRM, choices: {cdisc_list: C66726}}
      - {element: frequency, types: [coding], cdash_name: --DOSFRQ, choices: {cdisc_list: C71113}}
      - {element: regimen, types: [text], cdash_name: --DOSRGM}
      - {element: route, types: [coding], cdash_name: --ROUTE, choices: {cdisc_list: C66729}}
      - {element: adjustment, types: [text, coding], cdash_name: --ADJ}
      - {element: discontinuation, types: [text, coding], cdash_name: --RSDISC}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: start, types: [date, date-time], cdash_name: --STDAT, second_cdash_name: --STTIM}
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: prior, types: [boolean], cdash_name: --PRIOR}
      - element: start-period
        types: [coding]
        source: derived
        cdash_name: --STRF
        choices: {cdisc_list: C66728}
      - element: start-relation
        types: [coding]
        source: derived
        cdash_name: --STRTPT
        choices: {cdisc_list: C66728}
      - {element: start-reference, types: [text, coding], source: assigned, cdash_name: --STTPT}
      - {element: ongoing, types: [boolean], cdash_name: --ONGO}
      - element: end-period
        types: [coding]
        source: derived
        cdash_name: --ENRF
        choices: {cdisc_list: C66728}
      - element: end-relation
        types: [coding]
        source: derived
        cdash_name: --ENRTPT
        choices: {cdisc_list: C66728}
      - {element: end-reference, types: [text, coding], source: assigned, cdash_name: --ENTPT}
      - {element: comment, types: [text], cdash_name: COVAL}

  exposure:
    name: Exposure
    description: The study treatment, as the patient had it.
    cdash_prefix: EX
    items:
      - {element: reference, types: [text], cdash_name: --REFID}
      - {element: treatment, types: [text, coding], mandatory: true, cdash_name: --TRT}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: dose, types: [quantity], mandatory: true, cdash_name: --DOSE, second_cdash_name: --DOSU}
      - {element: dose-text, types: [text], cdash_name: --DOSTXT}
      - {element: dose-form, types: [coding], cdash_name: --DOSFRM, choices: {cdisc_list: C66726}}
      - {element: frequency, types: [coding], cdash_name: --DOSFRQ, choices: {cdisc_list: C71113}}
      - {element: regimen, types: [text], cdash_name: --DOSRGM}
      - {element: route, types: [coding], cdash_name: --ROUTE, choices: {cdisc_list: C66729}}
      - {element: lot, types: [text], cdash_name: --LOT}
      - {element: location, types: [coding, text], cdash_name: --LOC, choices: {cdisc_list: C74456}}
      - {element: laterality, types: [coding], cdash_name: --LAT, choices: {cdisc_list: C99073}}
      - {element: direction, types: [coding], cdash_name: --DIR, choices: {cdisc_list: C99074}}
      - {element: fasting, types: [boolean], cdash_name: --FAST}
      - {element: adjustment, types: [text, coding], cdash_name: --ADJ}
      - element: start
        types: [date, date-time]
        mandatory: true
        cdash_name: --STDAT
        second_cdash_name: --STTIM
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: timepoint, types: [text, coding], source: assigned, cdash_name: --TPT}
      - {element: timepoint-number, types: [number], source: assigned, cdash_name: --TPTNUM}
      - {element: elapsed, types: [duration], source: assigned, cdash_name: --ELTM}
      - {element: timepoint-reference, types: [text, coding], source: assigned, cdash_name: --TPTREF}
      - {element: comment, types: [text], cdash_name: COVAL}

  intervention:
    name: Intervention
    description: Any other treatment, procedure or substance.
    items:
      - {element: line, types: [text], cdash_name: --SPID}
      - {element: reference, types: [text], cdash_name: --REFID}
      - {element: group, types: [text, coding], source: assigned, cdash_name: --GRPID}
      - {element: treatment, types: [text, coding], mandatory: true, cdash_name: --TRT}
      - {element: standard-term, types: [text, coding], source: assigned, cdash_name: --DECOD}
      - {element: category, types: [coding, text], cdash_name: --CAT}
      - {element: subcategory, types: [coding, text], cdash_name: --SCAT}
      - {element: prespecified, types: [boolean, coding], source: assigned, cdash_name: --PRESP}
      - {element: occurrence, types: [boolean], cdash_name: --OCCUR}
      - {element: indication, types: [text, coding], cdash_name: --INDC}
      - {element: dose, types: [quantity], cdash_name: --DOSE, second_cdash_name: --DOSU}
      - {element: dose-text, types: [text], cdash_name: --DOSTXT}
      - {element: dose-form, types: [coding], cdash_name: --DOSFRM}
      - {element: frequency, types: [coding], cdash_name: --DOSFRQ}
      - {element: regimen, types: [text], cdash_name: --DOSRGM}
      - {element: route, types: [coding], cdash_name: --ROUTE}
      - {element: lot, types: [text], cdash_name: --LOT}
      - {element: location, types: [coding, text], cdash_name: --LOC}
      - {element: laterality, types: [coding], cdash_name: --LAT}
      - {element: direction, types: [coding], cdash_name: --DIR}
      - {element: fasting, types: [boolean], cdash_name: --FAST}
      - {element: adjustment, types: [text, coding], cdash_name: --ADJ}
      - {element: discontinuation, types: [text, coding], cdash_name: --RSDISC}
      - {element: collected, types: [date, date-time], cdash_name: --DAT, second_cdash_name: --TIM}
      - {element: start, types: [date, date-time], cdash_name: --STDAT, second_cdash_name: --STTIM}
      - {element: end, types: [date, date-time], cdash_name: --ENDAT, second_cdash_name: --ENTIM}
      - {element: duration, types: [duration], cdash_name: --CDUR}
      - {element: prior, types: [boolean], cdash_name: --PRIOR}
      - {element: start-period, types: [coding], source: derived, cdash_name: --STRF}
      - {element: start-relation, types: [coding], source: derived, cdash_name: --STRTPT}
      - {element: start-reference, types: [text, coding], source: assigned, cdash_name: --STTPT}
      - {element: ongoing, types: [boolean], cdash_name: --ONGO}
      - {element: end-period, types: [coding], source: derived, cdash_name: --ENRF}
      - {element: end-relation, types: [coding], source: derived, cdash_name: --ENRTPT}
      - {element: end-reference, types: [text, coding], source: assigned, cdash_name: --ENTPT}
      - {element: comment, types: [text], cdash_name: COVAL}

  general:
    name: General concept
    description: A heading over other concepts, or one that fits no other template.
