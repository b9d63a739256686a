# The code lists that the starter concepts share.
eztrial-library: 1

code-list:
  sex:
    name: Sex
    cdisc_list: C66731
    terms:
      - {value: F, label: Female, code: C16576}
      - {value: M, label: Male, code: C20197}
      - {value: INTERSEX, label: Intersex, code: C45908}
      - {value: U, label: Unknown, code: C17998}

  race:
    name: Race
    cdisc_list: C74457
    terms:
      - {value: AMERICAN INDIAN OR ALASKA NATIVE, label: American Indian or Alaska Native, code: C41259}
      - {value: ASIAN, label: Asian, code: C41260}
      - {value: BLACK OR AFRICAN AMERICAN, label: Black or African American, code: C16352}
      - value: NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER
        label: Native Hawaiian or other Pacific Islander
        code: C41219
      - {value: WHITE, label: White, code: C41261}
      - {value: OTHER, label: Other, code: C17649}
      - {value: NOT REPORTED, label: Not reported, code: C43234}
      - {value: UNKNOWN, label: Unknown, code: C17998}

  ethnicity:
    name: Ethnicity
    cdisc_list: C66790
    terms:
      - {value: HISPANIC OR LATINO, label: Hispanic or Latino, code: C17459}
      - {value: NOT HISPANIC OR LATINO, label: Not hispanic or Latino, code: C41222}
      - {value: NOT REPORTED, label: Not reported, code: C43234}
      - {value: UNKNOWN, label: Unknown, code: C17998}

  body-position:
    name: Position of the body
    cdisc_list: C71148
    terms:
      - {value: SITTING, label: Sitting, code: C62122}
      - {value: STANDING, label: Standing, code: C62166}
      - {value: SUPINE, label: Supine, code: C62167}
      - {value: SEMI-RECUMBENT, label: Semi-recumbent, code: C111310}

  body-side:
    name: Side of the body
    cdisc_list: C99073
    terms: [{value: LEFT, label: Left, code: C25229}, {value: RIGHT, label: Right, code: C25228}]

  normal-abnormal:
    name: Normal or abnormal
    cdisc_list: C101834
    terms:
      - {value: NORMAL, label: Normal, code: C14165}
      - {value: ABNORMAL, label: Abnormal, code: C25401}
      - {value: NOT EVALUABLE, label: Not evaluable, code: C62222}

  range-indicator:
    name: Reference range indicator
    cdisc_list: C78736
    terms:
      - {value: LOW, label: Low, code: C78801}
      - {value: NORMAL, label: Normal, code: C78727}
      - {value: HIGH, label: High, code: C78800}
      - {value: ABNORMAL, label: Abnormal, code: C78802}

  test-strip-result:
    name: Result of a test strip
    terms:
      - {value: NEGATIVE, label: Negative}
      - {value: TRACE, label: Trace}
      - {value: 1+}
      - {value: 2+}
      - {value: 3+}
      - {value: 4+}

  event-severity:
    name: Severity of an event
    cdisc_list: C66769
    terms:
      - {value: MILD, label: Mild, code: C41338}
      - {value: MODERATE, label: Moderate, code: C41339}
      - {value: SEVERE, label: Severe, code: C41340}

  event-causality:
    name: Relation to the study treatment
    terms:
      - {value: NOT RELATED, label: Not related}
      - {value: UNLIKELY RELATED, label: Unlikely related}
      - {value: POSSIBLY RELATED, label: Possibly related}
      - {value: RELATED, label: Related}

  event-action:
    name: Action with the study treatment
    cdisc_list: C66767
    terms:
      - {value: DOSE NOT CHANGED, label: Dose not changed, code: C49504}
      - {value: DOSE REDUCED, label: Dose reduced, code: C49505}
      - {value: DOSE INCREASED, label: Dose increased, code: C49503}
      - {value: DRUG INTERRUPTED, label: Drug interrupted, code: C49501}
      - {value: DRUG WITHDRAWN, label: Drug withdrawn, code: C49502}
      - {value: NOT APPLICABLE, label: Not applicable, code: C48660}
      - {value: UNKNOWN, label: Unknown, code: C17998}

  event-outcome:
    name: Outcome of an event
    cdisc_list: C66768
    terms:
      - {value: RECOVERED/RESOLVED, label: Recovered, code: C49498}
      - {value: RECOVERING/RESOLVING, label: Recovering, code: C49496}
      - {value: RECOVERED/RESOLVED WITH SEQUELAE, label: "Recovered, with sequelae", code: C49495}
      - {value: NOT RECOVERED/NOT RESOLVED, label: Not recovered, code: C49494}
      - {value: FATAL, label: Fatal, code: C48275}
      - {value: UNKNOWN, label: Unknown, code: C17998}

  completion-status:
    name: Completion, or the reason for none
    cdisc_list: C66727
    terms:
      - {value: COMPLETED, label: Completed, code: C25250}
      - {value: ADVERSE EVENT, label: Adverse event, code: C41331}
      - {value: DEATH, label: Death, code: C28554}
      - {value: LACK OF EFFICACY, label: Lack of efficacy, code: C48226}
      - {value: LOST TO FOLLOW-UP, label: Lost to follow-up, code: C48227}
      - {value: NON-COMPLIANCE WITH STUDY DRUG, label: Non-compliance with study drug, code: C49631}
      - {value: PHYSICIAN DECISION, label: Physician decision, code: C48250}
      - {value: PREGNANCY, label: Pregnancy, code: C191656}
      - {value: PROGRESSIVE DISEASE, label: Progressive disease, code: C35571}
      - {value: PROTOCOL DEVIATION, label: Protocol deviation, code: C50996}
      - {value: SCREEN FAILURE, label: Screen failure, code: C49628}
      - {value: SITE TERMINATED BY SPONSOR, label: Site terminated by sponsor, code: C106576}
      - {value: STUDY TERMINATED BY SPONSOR, label: Study terminated by sponsor, code: C49632}
      - {value: WITHDRAWAL BY SUBJECT, label: Withdrawal by subject, code: C49634}

  medication-unit:
    name: Unit of a dose
    cdisc_list: C71620
    terms:
      - {value: mg, code: C28253}
      - {value: ug, code: C48152}
      - {value: g, code: C48155}
      - {value: mL, code: C28254}
      - {value: IU, code: C48579}
      - {value: TABLET, label: Tablet, code: C48542}
      - {value: CAPSULE, label: Capsule, code: C48480}
      - {value: PUFF, label: Puff, code: C65060}

  medication-form:
    name: Form of a medicine
    cdisc_list: C66726
    terms:
      - {value: TABLET, label: Tablet, code: C42998}
      - {value: CAPSULE, label: Capsule, code: C25158}
      - {value: SOLUTION, label: Solution, code: C42986}
      - {value: SUSPENSION, label: Suspension, code: C42994}
      - {value: INJECTION, label: Injection, code: C42946}
      - {value: AEROSOL, label: Aerosol, code: C42887}
      - {value: POWDER, label: Powder, code: C42972}
      - {value: PATCH, label: Patch, code: C42968}
      - {value: CREAM, label: Cream, code: C28944}

  medication-frequency:
    name: Frequency of a medicine
    cdisc_list: C71113
    terms:
      - {value: QD, label: Once a day, code: C25473}
      - {value: BID, label: Twice a day, code: C64496}
      - {value: TID, label: Three times a day, code: C64527}
      - {value: QID, label: Four times a day, code: C64530}
      - {value: QOD, label: Every other day, code: C64525}
      - {value: EVERY WEEK, label: Every week, code: C67069}
      - {value: QM, label: Every month, code: C64498}
      - {value: PRN, label: As needed, code: C64499}
      - {value: ONCE, label: Once, code: C64576}
      - {value: UNKNOWN, label: Unknown, code: C17998}

  medication-route:
    name: Route of a medicine
    cdisc_list: C66729
    terms:
      - {value: ORAL, label: Oral, code: C38288}
      - {value: SUBCUTANEOUS, label: Subcutaneous, code: C38299}
      - {value: INTRAVENOUS, label: Intravenous, code: C38276}
      - {value: INTRAMUSCULAR, label: Intramuscular, code: C28161}
      - {value: RESPIRATORY (INHALATION), label: Inhaled, code: C38216}
      - {value: NASAL, label: Nasal, code: C38284}
      - {value: TOPICAL, label: Topical, code: C38304}
      - {value: TRANSDERMAL, label: Transdermal, code: C38305}
      - {value: SUBLINGUAL, label: Sublingual, code: C38300}
      - {value: RECTAL, label: Rectal, code: C38295}
      - {value: OPHTHALMIC, label: Ophthalmic, code: C38287}
      - {value: UNKNOWN, label: Unknown, code: C38311}
