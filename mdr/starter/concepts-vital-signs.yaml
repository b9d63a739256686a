# Vital signs and body measurements. Limits catch slips of the pen: they are not reference ranges.
eztrial-library: 1

concept:
  systolic-blood-pressure:
    name: Systolic blood pressure
    description: The highest pressure in the arteries during a heartbeat.
    template: vital-sign
    code: C25298
    other_codes: [{code: 8480-6, system: LOINC}]
    synonyms: [SBP]
    categories: [Vital signs]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: SYSBP, code: C25298}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Systolic Blood Pressure, code: C25298}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: mmHg, code: C49670}]}
        standard_unit: mmHg
        minimum: 40
        maximum: 300
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - {element: laterality, type: coding, label: Arm, choices: {code_list: body-side}}
      - {element: collected, type: date-time, required: true}

  diastolic-blood-pressure:
    name: Diastolic blood pressure
    description: The lowest pressure in the arteries between heartbeats.
    template: vital-sign
    code: C25299
    other_codes: [{code: 8462-4, system: LOINC}]
    synonyms: [DBP]
    categories: [Vital signs]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: DIABP, code: C25299}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Diastolic Blood Pressure, code: C25299}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: mmHg, code: C49670}]}
        standard_unit: mmHg
        minimum: 20
        maximum: 200
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - {element: laterality, type: coding, label: Arm, choices: {code_list: body-side}}
      - {element: collected, type: date-time, required: true}

  pulse-rate:
    name: Pulse rate
    description: Beats in a minute, felt at an artery.
    template: vital-sign
    code: C49676
    synonyms: [Pulse]
    categories: [Vital signs]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: PULSE, code: C49676}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Pulse Rate, code: C49676}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: beats/min, code: C49673}]}
        standard_unit: beats/min
        minimum: 20
        maximum: 250
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - {element: collected, type: date-time, required: true}

  heart-rate:
    name: Heart rate
    description: Beats of the heart in a minute.
    template: vital-sign
    code: C49677
    other_codes: [{code: 8867-4, system: LOINC}]
    categories: [Vital signs]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: HR, code: C49677}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Heart Rate, code: C49677}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: beats/min, code: C49673}]}
        standard_unit: beats/min
        minimum: 20
        maximum: 300
        decimals: 0
      - {element: position, type: coding, choices: {code_list: body-position}}
      - {element: collected, type: date-time, required: true}

  respiratory-rate:
    name: Respiratory rate
    description: Breaths in a minute.
    template: vital-sign
    code: C49678
    other_codes: [{code: 9279-1, system: LOINC}]
    synonyms: [Breathing rate]
    categories: [Vital signs]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: RESP, code: C49678}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Respiratory Rate, code: C49678}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: breaths/min, code: C49674}]}
        standard_unit: breaths/min
        minimum: 4
        maximum: 80
        decimals: 0
      - {element: collected, type: date-time, required: true}

  body-temperature:
    name: Body temperature
    description: The temperature of the body, and where it was taken.
    template: vital-sign
    code: C174446
    other_codes: [{code: 8310-5, system: LOINC}]
    categories: [Vital signs]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: TEMP, code: C174446}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Temperature, code: C174446}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: C, code: C42559}, {value: F, code: C44277}]}
        standard_unit: C
        conversions: [{unit: F, multiplier: 5, offset: -160, divisor: 9}]
        minimum: 30
        maximum: 44
        decimals: 1
      - element: location
        type: coding
        choices:
          cdisc_list: C74456
          terms:
            - {value: ORAL CAVITY, label: Mouth, code: C12421}
            - {value: EAR, label: Ear, code: C12394}
            - {value: AXILLA, label: Armpit, code: C12674}
            - {value: FOREHEAD, label: Forehead, code: C89803}
            - {value: RECTUM, label: Rectum, code: C12390}
      - {element: collected, type: date-time, required: true}

  oxygen-saturation:
    name: Oxygen saturation
    description: The share of haemoglobin that carries oxygen, by pulse oximetry.
    template: vital-sign
    code: C60832
    other_codes: [{code: 59408-5, system: LOINC}]
    synonyms: [SpO2]
    categories: [Vital signs]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: OXYSAT, code: C60832}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Oxygen Saturation, code: C60832}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: "%", code: C25613}]}
        standard_unit: "%"
        minimum: 50
        maximum: 100
        decimals: 0
      - element: method
        type: coding
        source: fixed
        choices: {cdisc_list: C85492, terms: [{value: PULSE OXIMETRY, code: C38085}]}
      - {element: collected, type: date-time, required: true}

  height:
    name: Height
    description: Standing, without shoes.
    template: vital-sign
    code: C164634
    other_codes: [{code: 8302-2, system: LOINC}]
    categories: [Body measurements]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: HEIGHT, code: C25347}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Height, code: C25347}]}
      - element: result
        type: quantity
        required: true
        units:
          cdisc_list: C66770
          terms: [{value: cm, code: C49668}, {value: in, code: C48500}, {value: m, code: C41139}]
        standard_unit: cm
        conversions: [{unit: in, multiplier: 2.54}, {unit: m, multiplier: 100}]
        minimum: 30
        maximum: 250
      - {element: collected, type: date, required: true}

  weight:
    name: Weight
    description: In light clothes, without shoes.
    template: vital-sign
    code: C81328
    other_codes: [{code: 29463-7, system: LOINC}]
    synonyms: [Body weight]
    categories: [Body measurements]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: WEIGHT, code: C25208}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Weight, code: C25208}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: kg, code: C28252}, {value: LB, code: C48531}]}
        standard_unit: kg
        conversions: [{unit: LB, multiplier: 0.45359237}]
        minimum: 1
        maximum: 400
        decimals: 1
      - {element: collected, type: date, required: true}

  body-mass-index:
    name: Body mass index
    description: Weight in kilograms over the square of height in metres.
    template: vital-sign
    code: C16358
    other_codes: [{code: 39156-5, system: LOINC}]
    synonyms: [BMI]
    categories: [Body measurements]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: BMI, code: C16358}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Body Mass Index, code: C16358}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: kg/m2, code: C49671}]}
        standard_unit: kg/m2
        minimum: 8
        maximum: 100
        decimals: 1
      - {element: collected, type: date, required: true}

  waist-circumference:
    name: Waist circumference
    description: Midway between the lowest rib and the top of the hip.
    template: vital-sign
    code: C100948
    other_codes: [{code: 56115-9, system: LOINC}]
    categories: [Body measurements]
    items:
      - element: test-code
        type: coding
        source: fixed
        choices: {cdisc_list: C66741, terms: [{value: WSTCIR, code: C100948}]}
      - element: test-name
        type: coding
        source: fixed
        choices: {cdisc_list: C67153, terms: [{value: Waist Circumference, code: C100948}]}
      - element: result
        type: quantity
        required: true
        units: {cdisc_list: C66770, terms: [{value: cm, code: C49668}, {value: in, code: C48500}]}
        standard_unit: cm
        conversions: [{unit: in, multiplier: 2.54}]
        minimum: 30
        maximum: 250
        decimals: 1
      - {element: collected, type: date, required: true}

concept-collection:
  blood-pressure:
    name: Blood pressure
    description: Both pressures of one reading.
    code: C54706
    concepts: [systolic-blood-pressure, diastolic-blood-pressure]
    shared_elements: [collected, position, laterality]

  vital-signs:
    name: Vital signs
    description: The usual measures at a visit.
    code: C49672
    concepts:
      - systolic-blood-pressure
      - diastolic-blood-pressure
      - pulse-rate
      - respiratory-rate
      - body-temperature
    shared_elements: [collected, position, laterality]

  body-measurements:
    name: Body measurements
    description: The size of the body.
    concepts: [height, weight, body-mass-index, waist-circumference]
    shared_elements: [collected]
