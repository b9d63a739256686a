eztrial-library: 1

# ICD-10 codes are the WHO's. An area's code is the chapter that holds most of its diseases.
therapeutic-area:
  cardiology:
    name: Cardiology
    description: The heart and blood vessels.
    codes: [{system: ICD-10, code: I00-I99}]
  dermatology:
    name: Dermatology
    description: The skin.
    codes: [{system: ICD-10, code: L00-L99}]
  endocrinology:
    name: Endocrinology and metabolism
    description: Hormones, nutrition and metabolism.
    codes: [{system: ICD-10, code: E00-E90}]
  gastroenterology:
    name: Gastroenterology
    description: The gut and the liver.
    codes: [{system: ICD-10, code: K00-K93}]
  haematology:
    name: Haematology
    description: The blood, and the organs that make it.
    codes: [{system: ICD-10, code: D50-D89}]
  infectious-diseases:
    name: Infectious diseases
    description: Infections, and their prevention.
    codes: [{system: ICD-10, code: A00-B99}]
  nephrology:
    name: Nephrology and urology
    description: The kidneys and the urinary tract.
    codes: [{system: ICD-10, code: N00-N99}]
  neurology:
    name: Neurology
    description: The brain, the spinal cord and the nerves.
    codes: [{system: ICD-10, code: G00-G99}]
  oncology:
    name: Oncology
    description: Cancers and other tumours.
    codes: [{system: ICD-10, code: C00-D48}]
  psychiatry:
    name: Psychiatry
    description: Mental and behavioural health.
    codes: [{system: ICD-10, code: F00-F99}]
  respiratory:
    name: Respiratory medicine
    description: The airways and the lungs.
    codes: [{system: ICD-10, code: J00-J99}]
  rheumatology:
    name: Rheumatology
    description: Joints, bones and connective tissue.
    codes: [{system: ICD-10, code: M00-M99}]

indication:
  hypertension:
    name: Hypertension
    therapeutic_area: cardiology
    synonyms: [High blood pressure]
    codes: [{system: ICD-10, code: I10}, {system: SNOMED CT, code: 38341003}]
  heart-failure:
    name: Heart failure
    therapeutic_area: cardiology
    codes: [{system: ICD-10, code: I50}]
  atrial-fibrillation:
    name: Atrial fibrillation
    therapeutic_area: cardiology
    synonyms: [AF]
    codes: [{system: ICD-10, code: I48}, {system: SNOMED CT, code: 49436004}]
  myocardial-infarction:
    name: Acute myocardial infarction
    therapeutic_area: cardiology
    synonyms: [Heart attack]
    codes: [{system: ICD-10, code: I21}]

  psoriasis:
    name: Psoriasis
    therapeutic_area: dermatology
    codes: [{system: ICD-10, code: L40}]
  atopic-dermatitis:
    name: Atopic dermatitis
    therapeutic_area: dermatology
    synonyms: [Eczema]
    codes: [{system: ICD-10, code: L20}]
  acne:
    name: Acne
    therapeutic_area: dermatology
    codes: [{system: ICD-10, code: L70}]

  type-2-diabetes:
    name: Type 2 diabetes mellitus
    therapeutic_area: endocrinology
    synonyms: [T2D, T2DM]
    codes: [{system: ICD-10, code: E11}, {system: SNOMED CT, code: 44054006}]
  type-1-diabetes:
    name: Type 1 diabetes mellitus
    therapeutic_area: endocrinology
    synonyms: [T1D, T1DM]
    codes: [{system: ICD-10, code: E10}, {system: SNOMED CT, code: 46635009}]
  obesity:
    name: Obesity
    therapeutic_area: endocrinology
    codes: [{system: ICD-10, code: E66}, {system: SNOMED CT, code: 414916001}]
  hyperlipidaemia:
    name: Hyperlipidaemia
    therapeutic_area: endocrinology
    synonyms: [Hyperlipidemia]
    codes: [{system: ICD-10, code: E78.5}, {system: SNOMED CT, code: 55822004}]

  crohns-disease:
    name: Crohn's disease
    therapeutic_area: gastroenterology
    codes: [{system: ICD-10, code: K50}]
  ulcerative-colitis:
    name: Ulcerative colitis
    therapeutic_area: gastroenterology
    codes: [{system: ICD-10, code: K51}]
  reflux-disease:
    name: Gastro-oesophageal reflux disease
    therapeutic_area: gastroenterology
    synonyms: [GERD, GORD]
    codes: [{system: ICD-10, code: K21}, {system: SNOMED CT, code: 235595009}]

  iron-deficiency-anaemia:
    name: Iron deficiency anaemia
    therapeutic_area: haematology
    synonyms: [Iron deficiency anemia]
    codes: [{system: ICD-10, code: D50}]
  sickle-cell-disease:
    name: Sickle cell disease
    therapeutic_area: haematology
    codes: [{system: ICD-10, code: D57}]
  haemophilia-a:
    name: Haemophilia A
    therapeutic_area: haematology
    synonyms: [Hemophilia A]
    codes: [{system: ICD-10, code: D66}]

  hiv-disease:
    name: HIV disease
    therapeutic_area: infectious-diseases
    codes: [{system: ICD-10, code: B24}]
  chronic-hepatitis-c:
    name: Chronic hepatitis C
    therapeutic_area: infectious-diseases
    synonyms: [HCV]
    codes: [{system: ICD-10, code: B18.2}]
  pneumonia:
    name: Pneumonia
    therapeutic_area: infectious-diseases
    codes: [{system: ICD-10, code: J18}, {system: SNOMED CT, code: 233604007}]

  chronic-kidney-disease:
    name: Chronic kidney disease
    therapeutic_area: nephrology
    synonyms: [CKD]
    codes: [{system: ICD-10, code: N18}]
  acute-kidney-injury:
    name: Acute kidney injury
    therapeutic_area: nephrology
    synonyms: [AKI]
    codes: [{system: ICD-10, code: N17}]
  urinary-tract-infection:
    name: Urinary tract infection
    therapeutic_area: nephrology
    synonyms: [UTI]
    codes: [{system: ICD-10, code: N39.0}, {system: SNOMED CT, code: 68566005}]

  alzheimers-disease:
    name: Alzheimer's disease
    therapeutic_area: neurology
    codes: [{system: ICD-10, code: G30}, {system: SNOMED CT, code: 26929004}]
  parkinsons-disease:
    name: Parkinson's disease
    therapeutic_area: neurology
    codes: [{system: ICD-10, code: G20}]
  multiple-sclerosis:
    name: Multiple sclerosis
    therapeutic_area: neurology
    synonyms: [MS]
    codes: [{system: ICD-10, code: G35}]
  epilepsy:
    name: Epilepsy
    therapeutic_area: neurology
    codes: [{system: ICD-10, code: G40}]
  migraine:
    name: Migraine
    therapeutic_area: neurology
    codes: [{system: ICD-10, code: G43}]

  breast-cancer:
    name: Breast cancer
    therapeutic_area: oncology
    codes: [{system: ICD-10, code: C50}]
  lung-cancer:
    name: Lung cancer
    therapeutic_area: oncology
    codes: [{system: ICD-10, code: C34}]
  colon-cancer:
    name: Colon cancer
    therapeutic_area: oncology
    codes: [{system: ICD-10, code: C18}]
  prostate-cancer:
    name: Prostate cancer
    therapeutic_area: oncology
    codes: [{system: ICD-10, code: C61}]

  depression:
    name: Depression
    therapeutic_area: psychiatry
    synonyms: [Depressive disorder]
    codes: [{system: ICD-10, code: F32}, {system: SNOMED CT, code: 35489007}]
  schizophrenia:
    name: Schizophrenia
    therapeutic_area: psychiatry
    codes: [{system: ICD-10, code: F20}]
  generalised-anxiety-disorder:
    name: Generalised anxiety disorder
    therapeutic_area: psychiatry
    synonyms: [GAD]
    codes: [{system: ICD-10, code: F41.1}]

  asthma:
    name: Asthma
    therapeutic_area: respiratory
    codes: [{system: ICD-10, code: J45}, {system: SNOMED CT, code: 195967001}]
  copd:
    name: Chronic obstructive pulmonary disease
    therapeutic_area: respiratory
    synonyms: [COPD]
    codes: [{system: ICD-10, code: J44}, {system: SNOMED CT, code: 13645005}]
  cystic-fibrosis:
    name: Cystic fibrosis
    therapeutic_area: respiratory
    codes: [{system: ICD-10, code: E84}]

  rheumatoid-arthritis:
    name: Rheumatoid arthritis
    therapeutic_area: rheumatology
    synonyms: [RA]
    codes: [{system: ICD-10, code: M06.9}]
  osteoporosis:
    name: Osteoporosis
    therapeutic_area: rheumatology
    codes: [{system: ICD-10, code: M81}, {system: SNOMED CT, code: 64859006}]
  gout:
    name: Gout
    therapeutic_area: rheumatology
    codes: [{system: ICD-10, code: M10}]
