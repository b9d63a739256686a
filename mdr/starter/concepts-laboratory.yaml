# Laboratory tests. Limits catch slips of the pen: they are not reference ranges.
eztrial-library: 1

concept:
  hba1c:
    name: HbA1c
    description: The share of haemoglobin that is glycated, which reflects glucose over two to three months.
    template: laboratory-test
    code: C111207
    other_codes: [{code: 4548-4, system: LOINC}]
    synonyms: [Glycated haemoglobin, Hemoglobin A1c]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: HBA1CHGB, code: C111207}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Hemoglobin A1C/Hemoglobin, code: C111207}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: "%", code: C25613}, {value: mmol/mol, code: C111253}]}
        standard_unit: "%"
        conversions: [{unit: mmol/mol, multiplier: 0.09148, offset: 2.152}]
        minimum: 3
        maximum: 20
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: BLOOD, code: C12434}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  fasting-glucose:
    name: Fasting plasma glucose
    description: Glucose after a fast of at least eight hours.
    template: laboratory-test
    code: C105585
    synonyms: [FPG, Blood sugar]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: GLUC, code: C105585}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Glucose, code: C105585}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mg/dL, code: C67015}]}
        standard_unit: mmol/L
        conversions: [{unit: mg/dL, divisor: 18.016}]
        minimum: 0.5
        maximum: 60
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: PLASMA, code: C13356}]}
      - {element: fasting, type: boolean, question: "Had the patient fasted?", required: true}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  sodium:
    name: Sodium
    description: Sodium in serum or plasma.
    template: laboratory-test
    code: C64809
    other_codes: [{code: 2951-2, system: LOINC}]
    synonyms: [Na]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: SODIUM, code: C64809}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Sodium, code: C64809}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mEq/L, code: C67474}]}
        standard_unit: mmol/L
        conversions: [{unit: mEq/L}]
        minimum: 100
        maximum: 190
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  potassium:
    name: Potassium
    description: Potassium in serum or plasma.
    template: laboratory-test
    code: C64853
    other_codes: [{code: 2823-3, system: LOINC}]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: K, code: C64853}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Potassium, code: C64853}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mEq/L, code: C67474}]}
        standard_unit: mmol/L
        conversions: [{unit: mEq/L}]
        minimum: 1
        maximum: 10
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  creatinine:
    name: Creatinine
    description: A measure of how well the kidneys filter.
    template: laboratory-test
    code: C64547
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: CREAT, code: C64547}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Creatinine, code: C64547}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: umol/L, code: C48508}, {value: mg/dL, code: C67015}]}
        standard_unit: umol/L
        conversions: [{unit: mg/dL, multiplier: 88.4}]
        minimum: 5
        maximum: 2500
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  urea-nitrogen:
    name: Urea nitrogen
    description: The nitrogen in urea, which the kidneys clear.
    template: laboratory-test
    code: C125949
    synonyms: [BUN]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: UREAN, code: C125949}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Urea Nitrogen, code: C125949}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mg/dL, code: C67015}]}
        standard_unit: mmol/L
        conversions: [{unit: mg/dL, multiplier: 0.357}]
        minimum: 0.2
        maximum: 100
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  alanine-aminotransferase:
    name: Alanine aminotransferase
    description: An enzyme that injured liver cells release.
    template: laboratory-test
    code: C64433
    other_codes: [{code: 1742-6, system: LOINC}]
    synonyms: [SGPT]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: ALT, code: C64433}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Alanine Aminotransferase, code: C64433}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units:
          cdisc_list: C71620
          terms: [{value: U/L, code: C67456}, {value: IU/L, code: C67376}, {value: ukat/L, code: C67397}]
        standard_unit: U/L
        conversions: [{unit: IU/L}, {unit: ukat/L, multiplier: 60}]
        minimum: 0
        maximum: 20000
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  aspartate-aminotransferase:
    name: Aspartate aminotransferase
    description: An enzyme that injured liver and muscle release.
    template: laboratory-test
    code: C64467
    other_codes: [{code: 1920-8, system: LOINC}]
    synonyms: [SGOT]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: AST, code: C64467}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Aspartate Aminotransferase, code: C64467}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units:
          cdisc_list: C71620
          terms: [{value: U/L, code: C67456}, {value: IU/L, code: C67376}, {value: ukat/L, code: C67397}]
        standard_unit: U/L
        conversions: [{unit: IU/L}, {unit: ukat/L, multiplier: 60}]
        minimum: 0
        maximum: 20000
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  alkaline-phosphatase:
    name: Alkaline phosphatase
    description: An enzyme of the bile ducts and of bone.
    template: laboratory-test
    code: C64432
    other_codes: [{code: 6768-6, system: LOINC}]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: ALP, code: C64432}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Alkaline Phosphatase, code: C64432}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units:
          cdisc_list: C71620
          terms: [{value: U/L, code: C67456}, {value: IU/L, code: C67376}, {value: ukat/L, code: C67397}]
        standard_unit: U/L
        conversions: [{unit: IU/L}, {unit: ukat/L, multiplier: 60}]
        minimum: 0
        maximum: 5000
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  bilirubin:
    name: Total bilirubin
    description: Conjugated and unconjugated bilirubin together.
    template: laboratory-test
    code: C38037
    other_codes: [{code: 1975-2, system: LOINC}]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: BILI, code: C38037}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Bilirubin, code: C38037}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: umol/L, code: C48508}, {value: mg/dL, code: C67015}]}
        standard_unit: umol/L
        conversions: [{unit: mg/dL, multiplier: 17.1}]
        minimum: 0
        maximum: 1000
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  albumin:
    name: Albumin
    description: The main protein of plasma.
    template: laboratory-test
    code: C64431
    other_codes: [{code: 1751-7, system: LOINC}]
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: ALB, code: C64431}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Albumin, code: C64431}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: g/L, code: C42576}, {value: g/dL, code: C64783}]}
        standard_unit: g/L
        conversions: [{unit: g/dL, multiplier: 10}]
        minimum: 5
        maximum: 70
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  total-cholesterol:
    name: Total cholesterol
    description: Cholesterol in all lipoproteins.
    template: laboratory-test
    code: C105586
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: CHOL, code: C105586}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Cholesterol, code: C105586}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mg/dL, code: C67015}]}
        standard_unit: mmol/L
        conversions: [{unit: mg/dL, divisor: 38.67}]
        minimum: 0.5
        maximum: 30
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: fasting, type: boolean, question: "Had the patient fasted?"}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  ldl-cholesterol:
    name: LDL cholesterol
    description: Cholesterol in low-density lipoproteins.
    template: laboratory-test
    code: C105588
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: LDL, code: C105588}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: LDL Cholesterol, code: C105588}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mg/dL, code: C67015}]}
        standard_unit: mmol/L
        conversions: [{unit: mg/dL, divisor: 38.67}]
        minimum: 0
        maximum: 25
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: fasting, type: boolean, question: "Had the patient fasted?"}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  hdl-cholesterol:
    name: HDL cholesterol
    description: Cholesterol in high-density lipoproteins.
    template: laboratory-test
    code: C105587
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: HDL, code: C105587}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: HDL Cholesterol, code: C105587}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mg/dL, code: C67015}]}
        standard_unit: mmol/L
        conversions: [{unit: mg/dL, divisor: 38.67}]
        minimum: 0
        maximum: 6
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: fasting, type: boolean, question: "Had the patient fasted?"}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  triglycerides:
    name: Triglycerides
    description: The main fat of the blood.
    template: laboratory-test
    code: C64812
    categories: [Laboratory tests, Chemistry]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: TRIG, code: C64812}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Triglycerides, code: C64812}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: CHEMISTRY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: mmol/L, code: C64387}, {value: mg/dL, code: C67015}]}
        standard_unit: mmol/L
        conversions: [{unit: mg/dL, divisor: 88.57}]
        minimum: 0.1
        maximum: 120
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: SERUM OR PLASMA, code: C105706}]}
      - {element: fasting, type: boolean, question: "Had the patient fasted?"}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  haemoglobin:
    name: Haemoglobin
    description: The protein of red cells that carries oxygen.
    template: laboratory-test
    code: C64848
    synonyms: [Hemoglobin, Hb]
    categories: [Laboratory tests, Haematology]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: HGB, code: C64848}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Hemoglobin, code: C64848}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: HEMATOLOGY}]}}
      - element: result
        type: quantity
        required: true
        units:
          cdisc_list: C71620
          terms: [{value: g/L, code: C42576}, {value: g/dL, code: C64783}, {value: mmol/L, code: C64387}]
        standard_unit: g/L
        conversions: [{unit: g/dL, multiplier: 10}, {unit: mmol/L, multiplier: 16.11}]
        minimum: 20
        maximum: 250
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: BLOOD, code: C12434}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  haematocrit:
    name: Haematocrit
    description: The share of the blood that is red cells.
    template: laboratory-test
    code: C64796
    other_codes: [{code: 20570-8, system: LOINC}]
    synonyms: [Hematocrit, Packed cell volume]
    categories: [Laboratory tests, Haematology]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: HCT, code: C64796}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Hematocrit, code: C64796}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: HEMATOLOGY}]}}
      - element: result
        type: quantity
        required: true
        units:
          cdisc_list: C71620
          terms: [{value: "%", code: C25613}, {value: fraction of 1, code: C105484}]
        standard_unit: "%"
        conversions: [{unit: fraction of 1, multiplier: 100}]
        minimum: 5
        maximum: 80
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: BLOOD, code: C12434}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  leukocytes:
    name: Leukocytes
    description: The count of white cells.
    template: laboratory-test
    code: C51948
    other_codes: [{code: 26464-8, system: LOINC}]
    synonyms: [White blood cells]
    categories: [Laboratory tests, Haematology]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: WBC, code: C51948}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Leukocytes, code: C51948}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: HEMATOLOGY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: 10^9/L, code: C67255}, {value: 10^6/L, code: C67452}]}
        standard_unit: 10^9/L
        conversions: [{unit: 10^6/L, divisor: 1000}]
        minimum: 0
        maximum: 500
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: BLOOD, code: C12434}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  platelets:
    name: Platelets
    description: The count of platelets.
    template: laboratory-test
    code: C51951
    other_codes: [{code: 26515-7, system: LOINC}]
    synonyms: [Thrombocytes]
    categories: [Laboratory tests, Haematology]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: PLAT, code: C51951}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Platelets, code: C51951}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: HEMATOLOGY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: 10^9/L, code: C67255}, {value: 10^6/L, code: C67452}]}
        standard_unit: 10^9/L
        conversions: [{unit: 10^6/L, divisor: 1000}]
        minimum: 0
        maximum: 3000
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: BLOOD, code: C12434}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  eosinophils:
    name: Eosinophils
    description: The count of eosinophils.
    template: laboratory-test
    code: C64550
    other_codes: [{code: 26449-9, system: LOINC}]
    categories: [Laboratory tests, Haematology]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: EOS, code: C64550}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Eosinophils, code: C64550}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: HEMATOLOGY}]}}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C71620, terms: [{value: 10^9/L, code: C67255}, {value: 10^6/L, code: C67452}]}
        standard_unit: 10^9/L
        conversions: [{unit: 10^6/L, divisor: 1000}]
        minimum: 0
        maximum: 100
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: BLOOD, code: C12434}]}
      - {element: reference-range, type: range}
      - {element: range-indicator, type: coding, choices: {code_list: range-indicator}}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  urine-protein:
    name: Urine protein
    description: Protein in urine, by test strip.
    template: laboratory-test
    code: C74760
    categories: [Laboratory tests, Urinalysis]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: PROT, code: C64858}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Protein, code: C64858}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: URINALYSIS}]}}
      - {element: result, type: coding, required: true, choices: {code_list: test-strip-result}}
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: URINE, code: C13283}]}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  urine-glucose:
    name: Urine glucose
    description: Glucose in urine, by test strip.
    template: laboratory-test
    code: C105585
    other_codes: [{code: 25428-4, system: LOINC}]
    categories: [Laboratory tests, Urinalysis]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: GLUC, code: C105585}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Glucose, code: C105585}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: URINALYSIS}]}}
      - {element: result, type: coding, required: true, choices: {code_list: test-strip-result}}
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: URINE, code: C13283}]}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

  pregnancy-test:
    name: Pregnancy test
    description: Human chorionic gonadotropin in urine.
    template: laboratory-test
    code: C64851
    other_codes: [{code: 2106-3, system: LOINC}]
    categories: [Laboratory tests, Urinalysis]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C65047, terms: [{value: HCG, code: C64851}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67154, terms: [{value: Choriogonadotropin Beta, code: C64851}]}
      - {element: category, type: coding, source: fixed, choices: {terms: [{value: URINALYSIS}]}}
      - element: result
        type: coding
        required: true
        choices:
          cdisc_list: C102580
          terms:
            - {value: NEGATIVE, label: Negative, code: C38757}
            - {value: POSITIVE, label: Positive, code: C38758}
            - {value: INDETERMINATE, label: Indeterminate, code: C48658}
      - element: specimen
        type: coding
        source: fixed
        choices: {cdisc_list: C78734, terms: [{value: URINE, code: C13283}]}
      - {element: significance, type: boolean}
      - {element: collected, type: date-time, required: true}

concept-collection:
  chemistry-panel:
    name: Chemistry panel
    description: Salts, kidney and liver.
    concepts:
      - sodium
      - potassium
      - creatinine
      - urea-nitrogen
      - alanine-aminotransferase
      - aspartate-aminotransferase
      - alkaline-phosphatase
      - bilirubin
      - albumin
    shared_elements: [collected]

  liver-panel:
    name: Liver panel
    description: Injury to the liver, and its function.
    concepts: [alanine-aminotransferase, aspartate-aminotransferase, alkaline-phosphatase, bilirubin, albumin]
    shared_elements: [collected]

  lipid-panel:
    name: Lipid panel
    description: The fats of the blood.
    concepts: [total-cholesterol, ldl-cholesterol, hdl-cholesterol, triglycerides]
    shared_elements: [collected, fasting]

  haematology-panel:
    name: Haematology panel
    description: The cells of the blood.
    concepts: [haemoglobin, haematocrit, leukocytes, platelets, eosinophils]
    shared_elements: [collected]

  urinalysis:
    name: Urinalysis
    description: One test strip.
    concepts: [urine-protein, urine-glucose]
    shared_elements: [collected]
