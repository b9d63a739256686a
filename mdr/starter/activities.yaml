eztrial-library: 1

activity-group:
  entry:
    name: Entry
    description: Consent, history, and the decision to enrol.
    position: 10
  examinations:
    name: Examinations
    description: What is measured or looked at on the patient.
    position: 20
  laboratory:
    name: Laboratory
    description: Tests of blood and urine.
    position: 30
  events:
    name: Events and medication
    description: What has happened to the patient since the last visit.
    position: 40
  study-drug:
    name: Study drug
    description: Giving the treatment, and accounting for it.
    position: 50
  conduct:
    name: Conduct
    description: How the patient's part in the study went, and how it ended.
    position: 60

# Costs, minutes, burdens and blood volumes are illustrative, and each activity says so.
activity:
  informed-consent:
    name: Informed consent
    group: entry
    position: 10
    synonyms: [Consent]
    concepts: [informed-consent]
    cost: 90.00
    currency: EUR
    minutes: 45
    burden: 1
    figures_are_illustrative: true
    staff: [Doctor]
    need: mandatory
    rules:
      - study_types: [OBSERVATIONAL]
        need: recommended
        reason: An ethics committee may waive consent where only existing records are read.

  demographics:
    name: Demographics
    group: entry
    position: 20
    synonyms: [Demography]
    collections: [demographics]
    cost: 15.00
    currency: EUR
    minutes: 5
    burden: 0
    figures_are_illustrative: true
    staff: [Study coordinator]
    need: mandatory

  education:
    name: Education
    group: entry
    position: 30
    concepts: [education-level]
    cost: 5.00
    currency: EUR
    minutes: 2
    burden: 0
    figures_are_illustrative: true
    staff: [Study coordinator]
    rules:
      - indications: [alzheimers-disease]
        need: recommended
        reason: Schooling affects the scores of cognitive tests.

  medical-history:
    name: Medical history
    group: entry
    position: 40
    concepts: [medical-history]
    serves_safety: true
    cost: 60.00
    currency: EUR
    minutes: 20
    burden: 1
    figures_are_illustrative: true
    staff: [Doctor]
    need: recommended
    rules:
      - study_types: [INTERVENTIONAL]
        need: mandatory
        reason: An adverse event is judged against what was there before.

  childbearing-potential:
    name: Childbearing potential
    group: entry
    position: 50
    concepts: [childbearing-potential]
    serves_safety: true
    cost: 10.00
    currency: EUR
    minutes: 3
    burden: 1
    figures_are_illustrative: true
    staff: [Doctor]
    rules:
      - study_types: [INTERVENTIONAL]
        need: recommended
        reason: It decides who needs pregnancy tests and contraception.

  eligibility-review:
    name: Eligibility review
    group: entry
    position: 60
    synonyms: [Inclusion and exclusion criteria]
    concepts: [eligibility-criterion-not-met]
    cost: 50.00
    currency: EUR
    minutes: 15
    burden: 0
    figures_are_illustrative: true
    staff: [Doctor]
    need: mandatory

  randomisation:
    name: Randomisation
    group: entry
    position: 70
    synonyms: [Randomization]
    concepts: [randomisation]
    cost: 30.00
    currency: EUR
    minutes: 10
    burden: 0
    figures_are_illustrative: true
    staff: [Study coordinator]
    rules:
      - study_types: [INTERVENTIONAL]
        phases: [PHASE II TRIAL, PHASE IIA TRIAL, PHASE IIB TRIAL, PHASE II/III TRIAL, PHASE III TRIAL,
          PHASE IIIA TRIAL, PHASE IIIB TRIAL]
        need: recommended
        reason: Most trials of efficacy are randomised.

  height:
    name: Height
    group: examinations
    position: 10
    concepts: [height]
    cost: 5.00
    currency: EUR
    minutes: 2
    burden: 0
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Stadiometer]
    need: recommended
    rules:
      - indications: [asthma]
        need: mandatory
        reason: Predicted lung function is computed from it.

  body-weight:
    name: Body weight
    group: examinations
    position: 20
    synonyms: [Weight]
    concepts: [weight]
    cost: 5.00
    currency: EUR
    minutes: 2
    burden: 0
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Calibrated scales]
    need: recommended
    rules:
      - indications: [type-2-diabetes]
        need: mandatory
        reason: Most drugs that lower glucose also change weight.

  body-measurements:
    name: Body measurements
    group: examinations
    position: 30
    synonyms: [Anthropometry]
    collections: [body-measurements]
    cost: 15.00
    currency: EUR
    minutes: 6
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Stadiometer, Calibrated scales, Tape measure]

  vital-signs:
    name: Vital signs
    group: examinations
    position: 40
    collections: [vital-signs]
    serves_safety: true
    cost: 25.00
    currency: EUR
    minutes: 10
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Blood pressure monitor, Thermometer]
    need: recommended
    rules:
      - study_types: [INTERVENTIONAL]
        need: mandatory
        reason: They are a basic check of safety under any treatment.

  office-blood-pressure:
    name: Office blood pressure
    group: examinations
    position: 50
    synonyms: [Seated blood pressure]
    concepts: [heart-rate]
    collections: [blood-pressure]
    cost: 30.00
    currency: EUR
    minutes: 15
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Blood pressure monitor]
    rules:
      - indications: [hypertension]
        need: mandatory
        reason: It defines the condition, and measures the response.

  pulse-oximetry:
    name: Pulse oximetry
    group: examinations
    position: 60
    synonyms: [SpO2]
    concepts: [oxygen-saturation]
    serves_safety: true
    cost: 8.00
    currency: EUR
    minutes: 2
    burden: 0
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Pulse oximeter]
    rules:
      - therapeutic_areas: [respiratory]
        need: recommended
        reason: It shows worsening gas exchange.

  physical-examination:
    name: Physical examination
    group: examinations
    position: 70
    synonyms: [Physical exam]
    concepts: [physical-examination]
    serves_safety: true
    cost: 80.00
    currency: EUR
    minutes: 20
    burden: 2
    figures_are_illustrative: true
    staff: [Doctor]
    rules:
      - study_types: [INTERVENTIONAL]
        need: recommended
        reason: It finds what patients do not report.

  12-lead-ecg:
    name: 12-lead ECG
    group: examinations
    position: 80
    synonyms: [ECG, Electrocardiogram]
    collections: [ecg]
    serves_safety: true
    cost: 60.00
    currency: EUR
    minutes: 15
    burden: 2
    figures_are_illustrative: true
    staff: [Nurse, Doctor]
    equipment: [Electrocardiograph]
    rules:
      - study_types: [INTERVENTIONAL]
        need: recommended
        reason: Many drugs affect conduction.
      - study_types: [INTERVENTIONAL]
        phases: [EARLY PHASE I, PHASE I TRIAL, PHASE IA TRIAL, PHASE IB TRIAL, PHASE I/II TRIAL]
        need: mandatory
        reason: The drug's effect on the QT interval is not yet known.
      - study_types: [INTERVENTIONAL]
        therapeutic_areas: [cardiology]
        need: mandatory
        reason: The treatment acts on the heart or the circulation.

  spirometry:
    name: Spirometry
    group: examinations
    position: 90
    synonyms: [Lung function tests]
    collections: [spirometry]
    cost: 90.00
    currency: EUR
    minutes: 30
    burden: 3
    figures_are_illustrative: true
    staff: [Lung function technician]
    equipment: [Spirometer]
    rules:
      - therapeutic_areas: [respiratory]
        need: recommended
        reason: It is the usual measure of lung function.
      - indications: [asthma]
        need: mandatory
        reason: It confirms the diagnosis, and measures the response.

  peak-flow-diary:
    name: Peak flow diary
    group: examinations
    position: 100
    concepts: [peak-expiratory-flow]
    cost: 20.00
    currency: EUR
    minutes: 10
    burden: 3
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Peak flow meter, Diary]
    rules:
      - indications: [asthma]
        need: recommended
        reason: Readings at home show what happens between visits.

  pain-rating:
    name: Pain rating
    group: examinations
    position: 110
    concepts: [pain-intensity]
    cost: 5.00
    currency: EUR
    minutes: 2
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]

  hba1c:
    name: HbA1c
    group: laboratory
    position: 10
    synonyms: [Glycated haemoglobin]
    concepts: [hba1c]
    cost: 25.00
    currency: EUR
    minutes: 5
    burden: 2
    blood_volume: 2
    figures_are_illustrative: true
    staff: [Phlebotomist]
    equipment: [Blood collection kit]
    rules:
      - indications: [type-2-diabetes, type-1-diabetes]
        need: mandatory
        reason: It is the accepted measure of glycaemic control.

  fasting-plasma-glucose:
    name: Fasting plasma glucose
    group: laboratory
    position: 20
    synonyms: [FPG]
    concepts: [fasting-glucose]
    cost: 12.00
    currency: EUR
    minutes: 5
    burden: 3
    blood_volume: 2
    figures_are_illustrative: true
    staff: [Phlebotomist]
    equipment: [Blood collection kit, Centrifuge]
    rules:
      - indications: [type-2-diabetes]
        need: recommended
        reason: It responds within days, where HbA1c takes weeks.

  safety-laboratory-tests:
    name: Safety laboratory tests
    group: laboratory
    position: 30
    synonyms: [Clinical laboratory tests]
    collections: [chemistry-panel, haematology-panel, urinalysis]
    serves_safety: true
    cost: 85.00
    currency: EUR
    minutes: 15
    burden: 2
    blood_volume: 9
    figures_are_illustrative: true
    staff: [Phlebotomist]
    equipment: [Blood collection kit, Centrifuge, Urine test strips]
    rules:
      - study_types: [INTERVENTIONAL]
        need: recommended
        reason: They find harm to the liver, the kidneys and the marrow.
      - study_types: [INTERVENTIONAL]
        phases: [EARLY PHASE I, PHASE I TRIAL, PHASE IA TRIAL, PHASE IB TRIAL, PHASE I/II TRIAL]
        need: mandatory
        reason: The drug's effects on the organs are not yet known.

  clinical-chemistry:
    name: Clinical chemistry
    group: laboratory
    position: 40
    synonyms: [Chemistry, Biochemistry]
    collections: [chemistry-panel]
    serves_safety: true
    cost: 45.00
    currency: EUR
    minutes: 5
    burden: 2
    blood_volume: 5
    figures_are_illustrative: true
    staff: [Phlebotomist]
    equipment: [Blood collection kit, Centrifuge]

  liver-tests:
    name: Liver tests
    group: laboratory
    position: 50
    synonyms: [Liver function tests]
    collections: [liver-panel]
    serves_safety: true
    cost: 30.00
    currency: EUR
    minutes: 5
    burden: 2
    blood_volume: 3.5
    figures_are_illustrative: true
    staff: [Phlebotomist]
    equipment: [Blood collection kit, Centrifuge]

  haematology:
    name: Haematology
    group: laboratory
    position: 60
    synonyms: [Hematology, Full blood count]
    collections: [haematology-panel]
    serves_safety: true
    cost: 25.00
    currency: EUR
    minutes: 5
    burden: 2
    blood_volume: 4
    figures_are_illustrative: true
    staff: [Phlebotomist]
    equipment: [Blood collection kit]

  urinalysis:
    name: Urinalysis
    group: laboratory
    position: 70
    collections: [urinalysis]
    serves_safety: true
    cost: 15.00
    currency: EUR
    minutes: 5
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Urine test strips]

  lipids:
    name: Lipids
    group: laboratory
    position: 80
    synonyms: [Lipid profile]
    collections: [lipid-panel]
    cost: 30.00
    currency: EUR
    minutes: 5
    burden: 3
    blood_volume: 3.5
    figures_are_illustrative: true
    staff: [Phlebotomist]
    equipment: [Blood collection kit, Centrifuge]
    rules:
      - therapeutic_areas: [cardiology, endocrinology]
        need: recommended
        reason: They describe cardiovascular risk.

  pregnancy-test:
    name: Pregnancy test
    group: laboratory
    position: 90
    concepts: [pregnancy-test]
    serves_safety: true
    cost: 15.00
    currency: EUR
    minutes: 5
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Urine pregnancy test]
    rules:
      - study_types: [INTERVENTIONAL]
        need: recommended
        reason: For those who could become pregnant.

  adverse-events:
    name: Adverse events
    group: events
    position: 10
    synonyms: [AE review]
    concepts: [adverse-event]
    serves_safety: true
    cost: 35.00
    currency: EUR
    minutes: 10
    burden: 1
    figures_are_illustrative: true
    staff: [Doctor]
    need: recommended
    rules:
      - study_types: [INTERVENTIONAL]
        need: mandatory
        reason: Good clinical practice requires that they are recorded.

  hypoglycaemia-diary:
    name: Hypoglycaemia diary
    group: events
    position: 20
    synonyms: [Hypoglycemia diary]
    concepts: [hypoglycaemic-event]
    serves_safety: true
    cost: 20.00
    currency: EUR
    minutes: 10
    burden: 3
    figures_are_illustrative: true
    staff: [Nurse]
    equipment: [Glucose meter, Diary]
    rules:
      - indications: [type-2-diabetes, type-1-diabetes]
        need: recommended
        reason: Most episodes happen at home.
      - study_types: [INTERVENTIONAL]
        indications: [type-2-diabetes, type-1-diabetes]
        need: mandatory
        reason: It is the chief risk of lowering glucose.

  exacerbation-review:
    name: Exacerbation review
    group: events
    position: 30
    concepts: [asthma-exacerbation]
    serves_safety: true
    cost: 30.00
    currency: EUR
    minutes: 10
    burden: 1
    figures_are_illustrative: true
    staff: [Doctor]
    rules:
      - indications: [asthma]
        need: mandatory
        reason: Exacerbations are both an outcome and a risk.

  concomitant-medication:
    name: Concomitant medication
    group: events
    position: 40
    synonyms: [Concomitant medications]
    concepts: [concomitant-medication]
    serves_safety: true
    cost: 20.00
    currency: EUR
    minutes: 10
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]
    need: recommended
    rules:
      - study_types: [INTERVENTIONAL]
        need: mandatory
        reason: Other drugs may explain a benefit or a harm.

  study-drug-administration:
    name: Study drug administration
    group: study-drug
    position: 10
    synonyms: [Dosing]
    concepts: [study-drug-exposure]
    serves_safety: true
    cost: 25.00
    currency: EUR
    minutes: 10
    burden: 1
    figures_are_illustrative: true
    staff: [Nurse]
    rules:
      - study_types: [INTERVENTIONAL]
        need: recommended
        reason: Each analysis of safety needs to know who took what.

  dispense-tablets:
    name: Dispense tablets
    group: study-drug
    position: 20
    synonyms: [Dispense study drug]
    concepts: [dispensed-amount]
    cost: 35.00
    currency: EUR
    minutes: 10
    burden: 0
    figures_are_illustrative: true
    staff: [Pharmacist]

  count-returned-tablets:
    name: Count returned tablets
    group: study-drug
    position: 30
    synonyms: [Pill count]
    concepts: [returned-amount]
    cost: 20.00
    currency: EUR
    minutes: 10
    burden: 0
    figures_are_illustrative: true
    staff: [Pharmacist]
    equipment: [Counting tray]

  protocol-deviations:
    name: Protocol deviations
    group: conduct
    position: 10
    concepts: [protocol-deviation]
    cost: 15.00
    currency: EUR
    minutes: 5
    burden: 0
    figures_are_illustrative: true
    staff: [Study coordinator]

  end-of-treatment:
    name: End of treatment
    group: conduct
    position: 20
    concepts: [treatment-disposition]
    cost: 15.00
    currency: EUR
    minutes: 5
    burden: 0
    figures_are_illustrative: true
    staff: [Doctor]
    rules:
      - study_types: [INTERVENTIONAL]
        need: recommended
        reason: A patient may stop the treatment and stay in the study.

  end-of-study:
    name: End of study
    group: conduct
    position: 30
    synonyms: [Disposition]
    concepts: [disposition-event]
    cost: 15.00
    currency: EUR
    minutes: 5
    burden: 0
    figures_are_illustrative: true
    staff: [Doctor]
    need: recommended
