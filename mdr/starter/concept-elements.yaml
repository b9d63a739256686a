# The named elements of the canonical model. An element's paths begin with its part and its identifier.
eztrial-library: 1

canonical-element:
  test-code:
    name: Test code
    part: identifier
    types: [coding]
    needs_terms: true
    takes_short_names: true
  test-name:
    name: Test name
    part: identifier
    types: [coding]
    needs_terms: true
    longest_term: 40
    same_codes_as: test-code
  test-detail:
    name: Detail of the test
    part: identifier
    types: [text, coding]
    properties: [{code: C117062}]
  object:
    name: Object of the test
    part: identifier
    types: [text, coding]
    properties: [{code: C82546}]
  loinc:
    name: LOINC code
    part: identifier
    types: [coding, text]
  reported-term:
    name: Reported term
    part: identifier
    types: [text, coding]
    properties: [{code: C82571}, {code: C78541}, {code: C83118}]
  treatment:
    name: Treatment
    part: identifier
    types: [text, coding]
    properties: [{code: C117511}, {code: C70902}]
  standard-term:
    name: Standard term
    part: identifier
    types: [text, coding]
    properties: [{code: C82977}, {code: C117512}, {code: C83344}, {code: C83345}, {code: C83346}]
  standard-code:
    name: Code of the standard term
    part: identifier
    types: [number]
  reference:
    name: Reference number
    part: identifier
    types: [text]
    properties: [{code: C117419}, {code: C117442}]
  line:
    name: Line number
    part: identifier
    types: [text]
  group:
    name: Group of records
    part: identifier
    types: [text, coding]
    properties: [{code: C117411}]
  link:
    name: Link to other records
    part: identifier
    types: [text]
    properties: [{code: C117050}, {code: C117413}, {code: C117436}]
  link-group:
    name: Group of linked records
    part: identifier
    types: [text]
    properties: [{code: C117412}, {code: C117394}]
  result:
    name: Result
    part: result
    types: [quantity, number, coding, text, boolean, date, date-time, duration]
    has_null_flavour: true
    properties:
      - {code: C70856}
      - {code: C91106}
      - {code: C168688, stands_for: unit}
      - {code: C25709, stands_for: unit}
      - {code: C42574, stands_for: unit}
      - {code: C42575, stands_for: unit}
      - {code: C42578, stands_for: unit}
      - {code: C42579, stands_for: unit}
      - {code: C44276, stands_for: unit}
      - {code: C44278, stands_for: unit}
      - {code: C44279, stands_for: unit}
      - {code: C48207, stands_for: unit}
      - {code: C48208, stands_for: unit}
      - {code: C48568, stands_for: unit}
      - {code: C48570, stands_for: unit}
      - {code: C49669, stands_for: unit}
      - {code: C50400, stands_for: unit}
      - {code: C64567, stands_for: unit}
      - {code: C64571, stands_for: unit}
      - {code: C67365, stands_for: unit}
      - {code: C67391, stands_for: unit}
      - {code: C68667, stands_for: unit}
      - {code: C69174, stands_for: unit}
      - {code: C73688, stands_for: unit}
      - {code: C81268, stands_for: unit}
      - {code: C41202, stands_for: null-flavour}
      - {code: C82556, stands_for: null-flavour}
  score:
    name: Score
    part: result
    types: [number]
    properties: [{code: C46126}]
  occurrence:
    name: Occurred
    part: result
    types: [boolean]
    has_null_flavour: true
    properties: [{code: C127786}, {code: C83067}]
  birth:
    name: Birth date
    part: result
    types: [date, date-time]
  age:
    name: Age
    part: result
    types: [quantity]
  sex:
    name: Sex
    part: result
    types: [coding]
  race:
    name: Race
    part: result
    types: [coding]
  ethnicity:
    name: Ethnicity
    part: result
    types: [coding]
  position:
    name: Position
    part: qualifier
    types: [coding]
    properties: [{code: C62164}]
  location:
    name: Location
    part: qualifier
    types: [coding, text]
    properties: [{code: C13717}, {code: C171435}, {code: C170500}, {code: C83205}]
  laterality:
    name: Side
    part: qualifier
    types: [coding]
    properties: [{code: C25185}]
  direction:
    name: Direction
    part: qualifier
    types: [coding]
    properties: [{code: C54215}]
  method:
    name: Method
    part: qualifier
    types: [coding, text]
    properties: [{code: C82535}]
  analysis-method:
    name: Method of analysis
    part: qualifier
    types: [coding, text]
    properties: [{code: C117039}]
  lead:
    name: Lead
    part: qualifier
    types: [coding]
    properties: [{code: C50282}]
  specimen:
    name: Specimen
    part: qualifier
    types: [coding]
    properties: [{code: C70713}]
  specimen-condition:
    name: Condition of the specimen
    part: qualifier
    types: [coding]
  fasting:
    name: Fasting
    part: qualifier
    types: [boolean]
    properties: [{code: C93566}]
  laboratory:
    name: Laboratory
    part: qualifier
    types: [text]
  reference-range:
    name: Reference range
    part: qualifier
    types: [range]
  range-indicator:
    name: Range indicator
    part: qualifier
    types: [coding]
  significance:
    name: Clinically significant
    part: qualifier
    types: [boolean]
    properties: [{code: C93532}]
  evaluator:
    name: Evaluator
    part: qualifier
    types: [coding, text]
    properties: [{code: C51824}]
  evaluator-identifier:
    name: Which evaluator
    part: qualifier
    types: [coding, text]
    properties: [{code: C117043}]
  prespecified:
    name: Asked for by name
    part: qualifier
    types: [boolean, coding]
    properties: [{code: C171000}, {code: C87840}, {code: C87897}]
  severity:
    name: Severity
    part: qualifier
    types: [coding]
    properties: [{code: C53253}]
  toxicity-grade:
    name: Toxicity grade
    part: qualifier
    types: [coding, text]
    properties: [{code: C78605}]
  serious:
    name: Serious
    part: qualifier
    types: [boolean]
    properties: [{code: C53252}]
  fatal:
    name: Resulted in death
    part: qualifier
    types: [boolean]
    properties: [{code: C48275}]
  life-threatening:
    name: Life-threatening
    part: qualifier
    types: [boolean]
    properties: [{code: C84266}]
  hospitalisation:
    name: Needed or prolonged a hospital stay
    part: qualifier
    types: [boolean]
    properties: [{code: C83052}]
  disability:
    name: Lasting or serious disability
    part: qualifier
    types: [boolean]
    properties: [{code: C113380}]
  congenital:
    name: Congenital anomaly
    part: qualifier
    types: [boolean]
    properties: [{code: C83117}]
  medically-important:
    name: Otherwise medically important
    part: qualifier
    types: [boolean]
    properties: [{code: C83053}]
  cancer:
    name: Involves cancer
    part: qualifier
    types: [boolean]
    properties: [{code: C83211}]
  overdose:
    name: With an overdose
    part: qualifier
    types: [boolean]
    properties: [{code: C83214}]
  causality:
    name: Relation to the study treatment
    part: qualifier
    types: [coding, text]
    properties: [{code: C41358}]
  other-cause:
    name: Relation to another treatment
    part: qualifier
    types: [text]
    properties: [{code: C83210}]
  action:
    name: Action with the study treatment
    part: qualifier
    types: [coding]
    properties: [{code: C83013}]
  other-action:
    name: Other action
    part: qualifier
    types: [text]
    properties: [{code: C83109}]
  treated:
    name: Other treatment given
    part: qualifier
    types: [boolean]
    properties: [{code: C83199}]
  pattern:
    name: Pattern
    part: qualifier
    types: [coding, text]
    properties: [{code: C83208}]
  outcome:
    name: Outcome
    part: qualifier
    types: [coding]
    properties: [{code: C49489}]
  dose:
    name: Dose
    part: qualifier
    types: [quantity]
    properties: [{code: C25488}, {code: C18068, stands_for: unit}]
  dose-text:
    name: Dose in words
    part: qualifier
    types: [text]
  dose-form:
    name: Dose form
    part: qualifier
    types: [coding]
  frequency:
    name: Frequency
    part: qualifier
    types: [coding]
  regimen:
    name: Regimen
    part: qualifier
    types: [text]
  route:
    name: Route
    part: qualifier
    types: [coding]
  lot:
    name: Lot
    part: qualifier
    types: [text]
  indication:
    name: Indication
    part: qualifier
    types: [text, coding]
    properties: [{code: C41184}]
  adjustment:
    name: Reason for a change of dose
    part: qualifier
    types: [text, coding]
  discontinuation:
    name: Reason for stopping
    part: qualifier
    types: [text, coding]
  collected:
    name: Date of recording
    part: timing
    types: [date, date-time]
    properties: [{code: C82515}]
  start:
    name: Start
    part: timing
    types: [date, date-time]
    properties: [{code: C82517}, {code: C117529}, {code: C83215}, {code: C83338}]
  end:
    name: End
    part: timing
    types: [date, date-time]
    properties: [{code: C82516}, {code: C117530}, {code: C83201}, {code: C83330}]
  duration:
    name: Duration
    part: timing
    types: [duration]
  prior:
    name: Began before the study
    part: timing
    types: [boolean]
    properties: [{code: C83055}, {code: C162326}]
  ongoing:
    name: Ongoing
    part: timing
    types: [boolean]
    properties: [{code: C83051}, {code: C83054}, {code: C83068}, {code: C162330}]
  start-period:
    name: Start, against the study period
    part: timing
    types: [coding]
    properties: [{code: C82559}]
  start-relation:
    name: Start, against a time point
    part: timing
    types: [coding]
    properties: [{code: C82560}]
  start-reference:
    name: Time point for the start
    part: timing
    types: [text, coding]
    properties: [{code: C82575}]
  end-period:
    name: End, against the study period
    part: timing
    types: [coding]
    properties: [{code: C82557}]
  end-relation:
    name: End, against a time point
    part: timing
    types: [coding]
    properties: [{code: C82558}]
  end-reference:
    name: Time point for the end
    part: timing
    types: [text, coding]
    properties: [{code: C82574}]
  timepoint:
    name: Planned time point
    part: timing
    types: [text, coding]
  timepoint-number:
    name: Number of the time point
    part: timing
    types: [number]
  elapsed:
    name: Planned time since the reference
    part: timing
    types: [duration]
  timepoint-reference:
    name: Reference for the time point
    part: timing
    types: [text, coding]
  interval:
    name: Period asked about
    part: timing
    types: [duration]
  interval-text:
    name: Period asked about, in words
    part: timing
    types: [text, coding]
    properties: [{code: C82534}]
  comment:
    name: Comment
    part: comment
    types: [text]
  category:
    name: Category
    part: category
    types: [coding, text]
    properties: [{code: C25372}, {code: C83198}, {code: C83018}]
  subcategory:
    name: Subcategory
    part: category
    types: [coding, text]
    properties: [{code: C25692}, {code: C83212}, {code: C83143}]
  lowest-level-term:
    name: Lowest level term
    part: category
    types: [coding]
  high-level-term:
    name: High level term
    part: category
    types: [coding]
  high-level-group:
    name: High level group term
    part: category
    types: [coding]
  organ-class:
    name: Primary system organ class
    part: category
    types: [coding]
  body-system:
    name: Body system
    part: category
    types: [text, coding]
  drug-class:
    name: Drug class
    part: category
    types: [coding]
    properties: [{code: C83219}]
