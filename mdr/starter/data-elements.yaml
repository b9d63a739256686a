eztrial-library: 1

data-element:
  family-name:
    name: Family name
    concept: patient-family-name
    value_domain: personal-name
    question: What is the patient's family name?
    is_identifying: true
  given-name:
    name: Given name
    concept: patient-given-name
    value_domain: personal-name
    question: What is the patient's given name?
    is_identifying: true
  medical-record-number:
    name: Medical record number
    concept: patient-medical-record-number
    value_domain: record-number
    question: What is the patient's number at this hospital?
    is_identifying: true
  telephone:
    name: Telephone number
    concept: patient-telephone
    value_domain: telephone-number
    question: On what number can the patient be reached?
    is_identifying: true
  date-of-birth:
    name: Date of birth
    concept: patient-date-of-birth
    value_domain: partial-date
    question: When was the patient born?
    is_identifying: true
  admission-date:
    name: Date of admission
    concept: hospital-stay-start
    value_domain: full-date
    question: On what day was the patient admitted?
  admission-weight:
    name: Weight on admission
    concept: hospital-stay-weight
    value_domain: weight-in-kg
    question: What did the patient weigh on admission?
  admission-temperature:
    name: Temperature on admission
    concept: hospital-stay-temperature
    value_domain: temperature-in-celsius
    question: What was the patient's temperature on admission?
  presenting-complaint:
    name: Presenting complaint
    concept: hospital-stay-reason
    value_domain: short-note
    question: Why did the patient come to hospital?
  diagnosis-date:
    name: Date of diagnosis
    concept: disease-diagnosis-date
    value_domain: partial-date
    question: When was the disease diagnosed?
  blood-group:
    name: Blood group
    concept: patient-blood-group
    value_domain: abo-group
    question: What is the patient's ABO blood group?
  smoking-status:
    name: Smoking status
    concept: patient-smoking-status
    value_domain: smoking-status
    question: Has the patient ever smoked tobacco?
  pack-years:
    name: Pack-years smoked
    concept: patient-pack-years
    value_domain: pack-years
    question: How many pack-years has the patient smoked?
  drug-allergy:
    name: Known drug allergy
    concept: patient-drug-allergy
    value_domain: yes-or-no
    question: Is the patient known to be allergic to any drug?
  needs-interpreter:
    name: Needs an interpreter
    concept: patient-needs-interpreter
    value_domain: yes-or-no
    question: Does the patient need an interpreter?

data-element-concept:
  patient-family-name:
    name: Patient, family name
    object_class: Patient
    characteristic: Family name
  patient-given-name:
    name: Patient, given name
    object_class: Patient
    characteristic: Given name
  patient-medical-record-number:
    name: Patient, medical record number
    object_class: Patient
    characteristic: Medical record number
  patient-telephone:
    name: Patient, telephone number
    object_class: Patient
    characteristic: Telephone number
  patient-date-of-birth:
    name: Patient, date of birth
    object_class: Patient
    characteristic: Date of birth
  hospital-stay-start:
    name: Hospital stay, first day
    object_class: Hospital stay
    characteristic: First day
  hospital-stay-weight:
    name: Hospital stay, body weight at its start
    object_class: Hospital stay
    characteristic: Body weight at its start
  hospital-stay-temperature:
    name: Hospital stay, body temperature at its start
    object_class: Hospital stay
    characteristic: Body temperature at its start
  hospital-stay-reason:
    name: Hospital stay, reason
    object_class: Hospital stay
    characteristic: Reason
  disease-diagnosis-date:
    name: Disease, date of diagnosis
    object_class: Disease
    characteristic: Date of diagnosis
  patient-blood-group:
    name: Patient, ABO blood group
    object_class: Patient
    characteristic: ABO blood group
  patient-smoking-status:
    name: Patient, smoking status
    object_class: Patient
    characteristic: Smoking status
  patient-pack-years:
    name: Patient, lifetime smoking
    object_class: Patient
    characteristic: Lifetime smoking
  patient-drug-allergy:
    name: Patient, allergy to drugs
    object_class: Patient
    characteristic: Allergy to drugs
  patient-needs-interpreter:
    name: Patient, need of an interpreter
    object_class: Patient
    characteristic: Need of an interpreter

value-domain:
  yes-or-no:
    name: Yes or no
    type: boolean
  full-date:
    name: Full date
    type: date
    earliest: 1900-01-01
  partial-date:
    name: Date, as far as it is known
    type: date
    earliest: 1900-01-01
    may_be_partial: true
  personal-name:
    name: Personal name
    type: text
    max_length: 100
  record-number:
    name: Record number
    description: Text, so that zeros in front are kept.
    type: text
    max_length: 40
  telephone-number:
    name: Telephone number
    type: text
    max_length: 30
  short-note:
    name: Short note
    type: text
    max_length: 200
  weight-in-kg:
    name: Body weight in kilograms
    type: number
    unit: kg
    minimum: 0.2
    maximum: 650
    decimals: 2
  temperature-in-celsius:
    name: Body temperature in degrees Celsius
    type: number
    unit: °C
    minimum: 20
    maximum: 45
    decimals: 1
  pack-years:
    name: Pack-years
    description: Packs of 20 cigarettes a day, times the years of smoking.
    type: number
    unit: pack-years
    minimum: 0
    maximum: 300
    decimals: 1
  abo-group:
    name: ABO group
    type: coded
    choices:
      terms: [{value: A}, {value: B}, {value: AB}, {value: O}]
  smoking-status:
    name: Never, former or current
    type: coded
    choices:
      terms:
        - {value: NEVER, label: Never smoked}
        - {value: FORMER, label: Used to smoke}
        - {value: CURRENT, label: Smokes now}
