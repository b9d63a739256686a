# The properties that a registry or a regulator asks for, beyond the protocol.
eztrial-library: 1

property:
  # Registry record
  registry_account:
    name: ClinicalTrials.gov organisation
    description: The short name with which your organisation signs in there.
    type: text
    required: true
    ctgov_fields: [id_info/org_name]
  brief_summary:
    name: Brief summary
    description: For the public, in plain words.
    type: text
    is_long: true
    length: {highest: 5000}
    required: true
    ctgov_fields: [brief_summary]
  detailed_description:
    name: Detailed description
    type: text
    is_long: true
    ctgov_fields: [detailed_description]
  record_verified:
    name: Record last verified
    type: date
    may_be_partial: true
    required: true
    ctgov_fields: [verification_date]
  responsible_party:
    name: Responsible party
    type: coded
    choices: {code_list: responsible-party-type}
    default: [Sponsor]
    required: true
    ctgov_fields: [sponsors/resp_party/resp_party_type]
  responsible_investigator:
    name: Responsible investigator
    type: compound
    parts: [investigator_account, investigator_title, affiliation]
    reads_as: list
    required: true
    shown_when:
      clauses: [{property: responsible_party, values: [Principal Investigator, Sponsor-Investigator]}]
    ctgov_fields:
      - sponsors/resp_party/investigator_username
      - sponsors/resp_party/investigator_title
      - sponsors/resp_party/investigator_affiliation
  record_keeper:
    name: Keeps the record up to date
    type: user
    roles: [owner, designer]
  study_officials:
    name: Study officials
    type: compound
    parts: [given_name, family_name, official_role, affiliation]
    reads_as: list
    many: true
    ctgov_fields: [overall_official]
  central_contacts:
    name: Central contacts
    description: Whom the public may ask about joining. The second stands in for the first.
    type: compound
    parts: [given_name, family_name, contact_phone, contact_email]
    reads_as: list
    many: true
    count: {highest: 2}
    required_when:
      clauses: [{property: recruitment_status, values: [Not yet recruiting, Recruiting]}]
    ts_parameters: [CONNAME]
    ctgov_fields: [overall_contact, overall_contact_backup]
  facilities:
    name: Facilities
    description: The places that the public record lists.
    type: compound
    parts: [facility_name, city, region, postal_code, country]
    reads_as: list
    many: true
    required_when:
      clauses: [{property: recruitment_status, values: [Recruiting, Enrolling by invitation]}]
    ctgov_fields: [location]
  study_links:
    name: Web pages about the study
    type: url
    many: true
    ts_parameters: [URLSTDY]
    ctgov_fields: [link]
  citations:
    name: Citations
    type: compound
    parts: [citation, pubmed_id]
    reads_as: list
    many: true
    ctgov_fields: [reference]
  expanded_access_status:
    name: Expanded access status
    type: coded
    choices: {code_list: expanded-access-status}
    required: true
    shown_when:
      clauses: [{property: study_type, values: [EXPANDED ACCESS]}]
    ts_parameters: [EXPASTAT]
    ctgov_fields: [expanded_access_status]
  expanded_access_types:
    name: Expanded access is for
    type: coded
    choices:
      terms:
        - {value: individual, label: Individual patients}
        - {value: intermediate, label: A population of intermediate size}
        - {value: treatment, label: Wide use under a treatment protocol}
    many: true
    shown_when:
      clauses: [{property: study_type, values: [EXPANDED ACCESS]}]
    ctgov_fields:
      - study_design/no_exp_acc_type
      - study_design/exp_acc_type_individual
      - study_design/exp_acc_type_intermediate
      - study_design/exp_acc_type_treatment

  # Status and dates
  recruitment_status:
    name: Recruitment status
    type: coded
    choices: {code_list: recruitment-status}
    default: [Not yet recruiting]
    required: true
    shown_when:
      clauses: [{property: study_type, test: has-none-of, values: [EXPANDED ACCESS]}]
    ctgov_fields: [overall_status]
  why_stopped:
    name: Why the study stopped
    type: text
    required: true
    shown_when:
      clauses: [{property: recruitment_status, values: [Suspended, Terminated, Withdrawn]}]
    ctgov_fields: [why_stopped]
  study_start:
    name: Study start
    type: compound
    parts: [milestone_date, milestone_type]
    reads_as: list
    required: true
    ts_parameters: [SSTDTC]
    ctgov_fields: [start_date, start_date_type]
  primary_completion:
    name: Primary completion
    description: When the last data for the primary endpoint are collected.
    type: compound
    parts: [milestone_date, milestone_type]
    reads_as: list
    required: true
    ctgov_fields: [primary_compl_date, primary_compl_date_type]
  study_end:
    name: Study end
    type: compound
    parts: [milestone_date, milestone_type]
    reads_as: list
    required: true
    ts_parameters: [SENDTC]
    ctgov_fields: [last_follow_up_date, last_follow_up_date_type]
  actual_enrolment:
    name: Actually enrolled
    type: integer
    bounds: {lowest: 0}
    editable_when:
      clauses: [{property: recruitment_status, test: has-none-of, values: [Not yet recruiting]}]
    required_when:
      clauses: [{property: recruitment_status, values: [Completed, Terminated]}]
    ts_parameters: [ACTSUB]
    ctgov_fields: [enrollment, enrollment_type]

  # Oversight
  has_monitoring_committee:
    name: Has a data monitoring committee
    type: boolean
    ts_parameters: [DMCIND]
    ctgov_fields: [oversight_info/has_dmc]
  review_board_status:
    name: Review board's decision
    type: coded
    choices: {code_list: review-board-status}
    required: true
    ctgov_fields: [oversight_info/irb_info/approval_status]
  review_board_number:
    name: Approval number
    type: text
    required: true
    shown_when:
      clauses: [{property: review_board_status, values: [Approved]}]
    ctgov_fields: [oversight_info/irb_info/approval_number]
  review_board:
    name: Review board
    type: compound
    parts: [board_name, affiliation, board_phone, board_email, board_address]
    reads_as: list
    required: true
    shown_when:
      clauses: [{property: review_board_status, values: [Pending, Approved, Exempt, Denied]}]
    ctgov_fields:
      - oversight_info/irb_info/name
      - oversight_info/irb_info/affiliation
      - oversight_info/irb_info/phone
      - oversight_info/irb_info/email
      - oversight_info/irb_info/full_address
  fda_regulated_drug:
    name: Studies a drug that the FDA regulates
    type: boolean
    required_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL]}]
    ts_parameters: [FDADRIND]
    ctgov_fields: [oversight_info/fda_regulated_drug]
  fda_regulated_device:
    name: Studies a device that the FDA regulates
    type: boolean
    required_when:
      clauses: [{property: study_type, values: [INTERVENTIONAL]}]
    ts_parameters: [FDADEIND]
    ctgov_fields: [oversight_info/fda_regulated_device]
  unapproved_device:
    name: The device is not yet approved or cleared
    type: boolean
    required: true
    shown_when:
      clauses: [{property: fda_regulated_device, values: [yes]}]
    ctgov_fields: [delayed_posting]
  post_before_approval:
    name: Post the record before the device is approved
    type: boolean
    shown_when:
      clauses: [{property: unapproved_device, values: [yes]}]
    ctgov_fields: [oversight_info/post_prior_to_approval]
  paediatric_surveillance:
    name: Paediatric postmarket surveillance of the device
    type: boolean
    shown_when:
      clauses: [{property: fda_regulated_device, values: [yes]}]
    ctgov_fields: [oversight_info/ped_postmarket_surv]
  exported_from_us:
    name: The product is made in the US and exported
    type: boolean
    shown_when:
      match: any
      clauses:
        - {property: fda_regulated_drug, values: [yes]}
        - {property: fda_regulated_device, values: [yes]}
    ctgov_fields: [oversight_info/exported_from_us]
  under_ind:
    name: Runs under an IND or an IDE
    type: boolean
    required: true
    ctgov_fields: [is_ind_study]
  ind_application:
    name: IND or IDE
    type: compound
    parts: [fda_centre, ind_number, ind_serial_number]
    required: true
    shown_when:
      clauses: [{property: under_ind, values: [yes]}]
    ctgov_fields: [ind_info/ind_grantor, ind_info/ind_number, ind_info/ind_serial_number]
  has_expanded_access:
    name: The product is available through expanded access
    type: coded
    choices:
      terms: [{value: yes, label: Yes}, {value: no, label: No}, {value: unknown, label: Unknown}]
    shown_when:
      clauses: [{property: under_ind, values: [yes]}]
    ctgov_fields: [ind_info/has_expanded_access]
  expanded_access_record:
    name: NCT number of the expanded access record
    type: text
    length: {lowest: 11, highest: 11}
    required: true
    shown_when:
      clauses: [{property: has_expanded_access, values: [yes]}]
    ts_parameters: [EXPARECN]
    ctgov_fields: [ind_info/expanded_access_nct_id]

  # Sharing of data
  shares_data:
    name: Participants' data will be shared
    type: coded
    choices:
      terms: [{value: yes, label: Yes}, {value: no, label: No}, {value: undecided, label: Undecided}]
    ctgov_fields: [ipd_sharing_statement/sharing_ipd]
  sharing_plan:
    name: What will be shared, or why not
    type: text
    is_long: true
    shown_when:
      clauses: [{property: shares_data, test: has-any-value}]
    ctgov_fields: [ipd_sharing_statement/ipd_description]
  shared_documents:
    name: Shared with the data
    type: coded
    choices:
      terms:
        - {value: protocol, label: Protocol}
        - {value: sap, label: Statistical analysis plan}
        - {value: icf, label: Consent form}
        - {value: csr, label: Study report}
        - {value: analytic_code, label: Analysis code}
    many: true
    shown_when:
      clauses: [{property: shares_data, values: [yes]}]
    ctgov_fields:
      - ipd_sharing_statement/ipd_info_type_protocol
      - ipd_sharing_statement/ipd_info_type_sap
      - ipd_sharing_statement/ipd_info_type_icf
      - ipd_sharing_statement/ipd_info_type_csr
      - ipd_sharing_statement/ipd_info_type_analytic_code
  sharing_period:
    name: When, and for how long
    type: text
    shown_when:
      clauses: [{property: shares_data, values: [yes]}]
    ctgov_fields: [ipd_sharing_statement/ipd_time_frame]
  sharing_criteria:
    name: With whom, and on what terms
    type: text
    is_long: true
    shown_when:
      clauses: [{property: shares_data, values: [yes]}]
    ctgov_fields: [ipd_sharing_statement/ipd_access_criteria]
  sharing_url:
    name: Web page of the sharing plan
    type: url
    shown_when:
      clauses: [{property: shares_data, values: [yes]}]
    ctgov_fields: [ipd_sharing_statement/ipd_url]

  # Submission
  sdtm_version:
    name: SDTM version
    type: text
    read_only: true
    default: ["2.0"]
    ts_parameters: [SDTMVER]
  sdtmig_version:
    name: SDTM Implementation Guide version
    type: text
    read_only: true
    default: ["3.4"]
    ts_parameters: [SDTIGVER]
  data_cutoffs:
    name: Data cutoffs
    type: compound
    parts: [cutoff_date, cutoff_description]
    reads_as: list
    many: true
  is_ongoing:
    name: The study goes on after the cutoff
    type: boolean
    shown_when:
      clauses: [{property: data_cutoffs, test: has-any-value}]
    ts_parameters: [ONGOSIND]
  is_paediatric:
    name: Paediatric study
    type: boolean
    ts_parameters: [PDSTIND]
  is_paediatric_postmarket:
    name: Paediatric postmarket study
    type: boolean
    ts_parameters: [PDPSTIND]
  is_post_authorisation_safety:
    name: Post-authorisation safety study
    type: boolean
    ts_parameters: [PASSIND]
  area_user_guides:
    name: CDISC therapeutic area guides that are followed
    type: text
    many: true
    ts_parameters: [CTAUG]
  fda_specifications:
    name: FDA technical specifications that are followed
    type: text
    many: true
    ts_parameters: [FDATCHSP]

  # Parts of the compounds above
  given_name: {name: Given name, type: text}
  family_name: {name: Family name, type: text, required: true}
  affiliation: {name: Affiliation, type: text, required: true}
  contact_phone: {name: Phone, type: text, required: true, ts_parameters: [CONPHONE]}
  contact_email: {name: E-mail, type: text, required: true, ts_parameters: [CONEMAIL]}
  official_role: {name: Role, type: coded, choices: {code_list: study-official-role}, required: true}
  investigator_account: {name: User name at ClinicalTrials.gov, type: text, required: true}
  investigator_title: {name: Job title, type: text, required: true}
  facility_name: {name: Facility, type: text, required: true}
  city: {name: City, type: text, required: true}
  region: {name: State or province, type: text}
  postal_code: {name: Postal code, type: text}
  country: {name: Country, type: text, required: true}
  citation: {name: Citation, type: text, ts_parameters: [CITNSTDY]}
  pubmed_id: {name: PubMed identifier, type: text, ts_parameters: [PUBMEDID]}
  milestone_date: {name: Date, type: date, may_be_partial: true, required: true}
  milestone_type:
    name: Anticipated or actual
    type: coded
    choices: {code_list: anticipated-or-actual}
    required: true
  board_name: {name: Board's name, type: text, required: true}
  board_phone: {name: Board's phone, type: text}
  board_email: {name: Board's e-mail, type: text}
  board_address: {name: Board's address, type: text}
  fda_centre:
    name: FDA centre
    type: coded
    choices:
      terms: [{value: CDER}, {value: CBER}, {value: CDRH}]
    required: true
  ind_number: {name: IND or IDE number, type: text, required: true}
  ind_serial_number: {name: Serial number, type: text}
  cutoff_date: {name: Cutoff date, type: date, required: true, ts_parameters: [DCUTDTC]}
  cutoff_description: {name: What it is for, type: text, required: true, ts_parameters: [DCUTDESC]}
