eztrial-library: 1

# The limits are common ones. A study's own doctors must judge whether they suit it.
criterion:
  informed-consent:
    name: Informed consent
    category: inclusion
    code: CONSENT
    text: Has given written informed consent before any procedure of the study.

  adult:
    name: Adult
    category: inclusion
    code: ADULT
    text: Is at least 18 years old on the day of consent.

  contraception:
    name: Contraception
    category: inclusion
    code: CONTRA
    text: If able to become pregnant, agrees to use highly effective contraception until the last visit.

  pregnancy:
    name: Pregnancy or breastfeeding
    category: exclusion
    code: PREG
    text: Is pregnant or breastfeeding, or plans to become pregnant during the study.

  other-trial:
    name: Another trial
    category: exclusion
    code: OTHTRIAL
    text: >-
      Has had another investigational product within 30 days before screening, or within five of its
      half-lives if that is longer.

  hypersensitivity:
    name: Hypersensitivity
    category: exclusion
    code: ALLERGY
    text: Is known to be hypersensitive to a study treatment or to any of its ingredients.

  liver-disease:
    name: Raised liver enzymes
    category: exclusion
    code: LIVER
    text: Has alanine or aspartate aminotransferase above 3 times the upper limit of normal at screening.

  type-2-diabetes-diagnosis:
    name: Diagnosis of type 2 diabetes
    category: inclusion
    code: T2DDIAG
    text: Was diagnosed with type 2 diabetes at least 6 months before screening.
    indications: [type-2-diabetes]

  hba1c-range:
    name: HbA1c above target
    category: inclusion
    code: HBA1C
    text: Has an HbA1c from 7.0% to 10.0% (53 to 86 mmol/mol) at screening.
    indications: [type-2-diabetes]

  stable-metformin:
    name: Stable metformin
    category: inclusion
    code: METFORM
    text: Has taken an unchanged daily dose of metformin for at least 8 weeks before screening.
    indications: [type-2-diabetes]

  other-diabetes:
    name: Other forms of diabetes
    category: exclusion
    code: OTHDIAB
    text: Has type 1 or secondary diabetes, or has ever had diabetic ketoacidosis.
    indications: [type-2-diabetes]

  severe-hypoglycaemia:
    name: Recent severe hypoglycaemia
    category: exclusion
    code: SEVHYPO
    text: Has needed another person's help for hypoglycaemia within 6 months before screening.
    indications: [type-2-diabetes]

  kidney-impairment:
    name: Severe kidney impairment
    category: exclusion
    code: EGFR
    text: Has an estimated glomerular filtration rate below 30 mL/min/1.73 m2 at screening.
    indications: [type-2-diabetes, hypertension]

  recent-cardiovascular-event:
    name: Recent cardiovascular event
    category: exclusion
    code: CVEVENT
    text: >-
      Has had a myocardial infarction, a stroke or an admission for heart failure within 6 months before
      screening.
    indications: [type-2-diabetes, hypertension]

  raised-systolic-pressure:
    name: Raised systolic pressure
    category: inclusion
    code: SBP
    text: Has a mean seated systolic pressure from 140 to 179 mmHg at screening and at baseline.
    indications: [hypertension]

  stable-antihypertensives:
    name: Stable treatment of hypertension
    category: inclusion
    code: HTNTRT
    text: Has taken no drug for hypertension, or unchanged doses of at most two, for 4 weeks before screening.
    indications: [hypertension]

  secondary-hypertension:
    name: Secondary hypertension
    category: exclusion
    code: SECHTN
    text: Has hypertension with a known cause, such as renal artery stenosis or primary aldosteronism.
    indications: [hypertension]

  severe-hypertension:
    name: Severe hypertension
    category: exclusion
    code: SEVHTN
    text: >-
      Has a mean seated systolic pressure of 180 mmHg or more, or a diastolic pressure of 110 mmHg or more.
    indications: [hypertension]

  asthma-diagnosis:
    name: Diagnosis of asthma
    category: inclusion
    code: ASTHDIAG
    text: Was diagnosed with asthma by a doctor at least 12 months before screening.
    indications: [asthma]

  reduced-fev1:
    name: Reduced FEV1
    category: inclusion
    code: FEV1
    text: Has a pre-bronchodilator FEV1 from 40% to 80% of the predicted value at screening.
    indications: [asthma]

  reversibility:
    name: Reversible obstruction
    category: inclusion
    code: REVERS
    text: Has an FEV1 that rises by at least 12% and 200 mL after a short-acting bronchodilator.
    indications: [asthma]

  smoking:
    name: Smoking
    category: exclusion
    code: SMOKING
    text: Smokes now, or has smoked 10 pack-years or more.
    indications: [asthma]

  recent-exacerbation:
    name: Recent exacerbation
    category: exclusion
    code: EXACERB
    text: Has needed systemic corticosteroids for asthma within 4 weeks before screening.
    indications: [asthma]

  other-lung-disease:
    name: Other lung disease
    category: exclusion
    code: OTHLUNG
    text: Has chronic obstructive pulmonary disease, or another lung disease that would affect the results.
    indications: [asthma]
