# The lists behind the forms of a design's sections. Codes and values are CDISC's: SDTM of 2025-03-28, and
# Protocol and DDF of 2025-09-26. The forms ask for each list by its identifier.
eztrial-library: 1

code-list:
  organisation-type:
    name: Type of organisation
    cdisc_list: C188724
    follows_whole_list: true
    terms:
      - {value: Academic Institution, label: Academic institution, code: C18240}
      - {value: Clinical Study Registry, label: Clinical study registry, code: C93453}
      - {value: Contract Research Organization, label: Contract research organisation, code: C54148}
      - {value: Government Institute, label: Government institute, code: C199144}
      - {value: Healthcare Facility, label: Healthcare facility, code: C21541}
      - {value: Laboratory, code: C37984}
      - {value: Medical Device Company, label: Medical device company, code: C215661}
      - {value: Pharmaceutical Company, label: Pharmaceutical company, code: C54149}
      - {value: Regulatory Agency, label: Regulatory agency, code: C188863}

  study-role:
    name: Role in a study
    cdisc_list: C215480
    follows_whole_list: true
    terms:
      - {value: Sponsor, code: C70793}
      - {value: Adjudication Committee, label: Adjudication committee, code: C78726}
      - {value: Care Provider, label: Care provider, code: C17445}
      - {value: Clinical Trial Physician, label: Clinical trial physician, code: C215672}
      - {value: Co-Sponsor, label: Co-sponsor, code: C215669}
      - {value: Contract Research, label: Contract research, code: C215662}
      - {value: Data Safety Monitoring Board, label: Data safety monitoring board, code: C142489}
      - {value: Dose Escalation Committee, label: Dose escalation committee, code: C215671}
      - {value: Independent Data Monitoring Committee, label: Independent data monitoring committee, code: C142578}
      - {value: Investigator, code: C25936}
      - {value: Laboratory, code: C37984}
      - {value: Local Sponsor, label: Local sponsor, code: C215670}
      - {value: Manufacturer, code: C25392}
      - {value: Medical Expert, label: Medical expert, code: C51876}
      - {value: Outcomes Assessor, label: Outcomes assessor, code: C207599}
      - {value: Pharmacovigilance, code: C215673}
      - {value: Principal investigator, code: C19924}
      - {value: Project Manager, label: Project manager, code: C51851}
      - {value: Regulatory Agency, label: Regulatory agency, code: C188863}
      - {value: Statistician, code: C51877}
      - {value: Study Site, label: Study site, code: C80403}
      - {value: Study Subject, label: Study subject, code: C41189}

  related-document-type:
    name: Type of related document
    cdisc_list: C215478
    follows_whole_list: true
    terms:
      - {value: Clinical Development Plan, label: Clinical development plan, code: C142424}
      - {value: Pediatric Investigation Plan, label: Paediatric investigation plan, code: C215674}

  arm-type:
    name: Type of arm
    cdisc_list: C174222
    follows_whole_list: true
    terms:
      - {value: Experimental Arm, label: Experimental arm, code: C174266}
      - {value: Active Comparator Arm, label: Active comparator arm, code: C174267}
      - {value: Placebo Comparator Arm, label: Placebo comparator arm, code: C174268}
      - {value: Control Arm, label: Control arm, code: C174226}
      - {value: No Intervention Arm, label: No intervention arm, code: C174270}
      - {value: Sham Comparator Arm, label: Sham comparator arm, code: C174269}
      - {value: Treatment Arm, label: Treatment arm, code: C15538}

  intervention-role:
    name: Role of an intervention
    cdisc_list: C207417
    follows_whole_list: true
    terms:
      - {value: Experimental Intervention, label: Experimental intervention, code: C41161}
      - {value: Active Comparator, label: Active comparator, code: C68609}
      - {value: Placebo, code: C753}
      - {value: Additional Required Treatment, label: Additional required treatment, code: C207614}
      - {value: Background Treatment, label: Background treatment, code: C165822}
      - {value: Challenge Agent, label: Challenge agent, code: C158128}
      - {value: Diagnostic, code: C18020}
      - {value: Rescue Medicine, label: Rescue medicine, code: C165835}

  intervention-type:
    name: Type of intervention
    cdisc_list: C99078
    follows_whole_list: true
    terms:
      - {value: DRUG, label: Drug, code: C1909}
      - {value: BIOLOGIC, label: Biologic, code: C307}
      - {value: DEVICE, label: Device, code: C16830}
      - {value: COMBINATION PRODUCT, label: Combination product, code: C54696}
      - {value: BEHAVIORAL THERAPY, label: Behavioural therapy, code: C15184}
      - {value: DIAGNOSTIC TEST, label: Diagnostic test, code: C18020}
      - {value: DIETARY SUPPLEMENT, label: Dietary supplement, code: C1505}
      - {value: GENETIC, label: Genetic, code: C15238}
      - {value: PROCEDURE, label: Procedure, code: C98769}
      - {value: RADIATION, label: Radiation, code: C15313}

  product-designation:
    name: Designation of a product
    cdisc_list: C207418
    follows_whole_list: true
    terms:
      - {value: IMP, label: Investigational (IMP), code: C202579}
      - {value: NIMP, label: Auxiliary (NIMP), code: C156473}

  ingredient-role:
    name: Role of an ingredient
    terms:
      - {value: ACTIVE, label: Active}
      - {value: EXCIPIENT, label: Excipient}
      - {value: ADJUVANT, label: Adjuvant}

  product-form:
    name: Dose form of a product
    cdisc_list: C66726
    terms:
      - {value: AEROSOL, label: Aerosol, code: C42887}
      - {value: "AEROSOL, METERED", label: "Aerosol, metered", code: C42960}
      - {value: CAPSULE, label: Capsule, code: C25158}
      - {value: "CAPSULE, DELAYED RELEASE", label: "Capsule, delayed release", code: C42902}
      - {value: "CAPSULE, EXTENDED RELEASE", label: "Capsule, extended release", code: C42916}
      - {value: "CAPSULE, SOFTGEL", label: "Capsule, softgel", code: C184506}
      - {value: CREAM, label: Cream, code: C28944}
      - {value: EMULSION, label: Emulsion, code: C42913}
      - {value: ENEMA, label: Enema, code: C42915}
      - {value: FILM, label: Film, code: C42932}
      - {value: GAS, label: Gas, code: C42933}
      - {value: GEL, label: Gel, code: C42934}
      - {value: GRANULE, label: Granule, code: C42938}
      - {value: IMPLANT, label: Implant, code: C42942}
      - {value: INHALANT, label: Inhalant, code: C42944}
      - {value: INJECTION, label: Injection, code: C42946}
      - {value: "INJECTION, EMULSION", label: "Injection, emulsion", code: C42914}
      - {value: "INJECTION, POWDER, FOR SOLUTION", label: "Injection, powder, for solution", code: C42974}
      - value: "INJECTION, POWDER, LYOPHILIZED, FOR SOLUTION"
        label: "Injection, powder, lyophilized, for solution"
        code: C42957
      - {value: "INJECTION, SOLUTION", label: "Injection, solution", code: C42945}
      - {value: "INJECTION, SOLUTION, CONCENTRATE", label: "Injection, solution, concentrate", code: C42899}
      - {value: "INJECTION, SUSPENSION", label: "Injection, suspension", code: C42995}
      - {value: INTRAUTERINE DEVICE, label: Intrauterine device, code: C47915}
      - {value: LOTION, label: Lotion, code: C29167}
      - {value: LOZENGE, label: Lozenge, code: C42955}
      - {value: OINTMENT, label: Ointment, code: C42966}
      - {value: PATCH, label: Patch, code: C42968}
      - {value: POWDER, label: Powder, code: C42972}
      - {value: "POWDER, FOR SOLUTION", label: "Powder, for solution", code: C42973}
      - {value: "POWDER, FOR SUSPENSION", label: "Powder, for suspension", code: C42975}
      - {value: "POWDER, METERED", label: "Powder, metered", code: C42961}
      - {value: SOLUTION, label: Solution, code: C42986}
      - {value: SOLUTION/ DROPS, label: "Solution, drops", code: C60992}
      - {value: SPRAY, label: Spray, code: C42989}
      - {value: SUPPOSITORY, label: Suppository, code: C42993}
      - {value: SUSPENSION, label: Suspension, code: C42994}
      - {value: SYRUP, label: Syrup, code: C42996}
      - {value: TABLET, label: Tablet, code: C42998}
      - {value: "TABLET, CHEWABLE", label: "Tablet, chewable", code: C42893}
      - {value: "TABLET, DELAYED RELEASE", label: "Tablet, delayed release", code: C42905}
      - {value: "TABLET, EFFERVESCENT", label: "Tablet, effervescent", code: C42910}
      - {value: "TABLET, EXTENDED RELEASE", label: "Tablet, extended release", code: C42927}
      - {value: "TABLET, FILM COATED", label: "Tablet, film coated", code: C42931}
      - {value: "TABLET, ORALLY DISINTEGRATING", label: "Tablet, orally disintegrating", code: C42999}
      - {value: VAGINAL RING, label: Vaginal ring, code: C91199}
      - {value: NOT APPLICABLE, label: Not applicable, code: C48624}

  dosing-route:
    name: Route of an intervention
    cdisc_list: C66729
    terms:
      - {value: ORAL, label: Oral, code: C38288}
      - {value: SUBCUTANEOUS, label: Subcutaneous, code: C38299}
      - {value: INTRAVENOUS, label: Intravenous, code: C38276}
      - {value: INTRAMUSCULAR, label: Intramuscular, code: C28161}
      - {value: AURICULAR (OTIC), label: Auricular (otic), code: C38192}
      - {value: BUCCAL, label: Buccal, code: C38193}
      - {value: CUTANEOUS, label: Cutaneous, code: C38675}
      - {value: DENTAL, label: Dental, code: C38197}
      - {value: ENTERAL, label: Enteral, code: C38209}
      - {value: EPIDURAL, label: Epidural, code: C38210}
      - {value: INTRA-ARTERIAL, label: Intra-arterial, code: C38222}
      - {value: INTRA-ARTICULAR, label: Intra-articular, code: C38223}
      - {value: INTRADERMAL, label: Intradermal, code: C38238}
      - {value: INTRALESIONAL, label: Intralesional, code: C38250}
      - {value: INTRAOCULAR, label: Intraocular, code: C38255}
      - {value: INTRAPERITONEAL, label: Intraperitoneal, code: C38258}
      - {value: INTRATHECAL, label: Intrathecal, code: C38267}
      - {value: INTRATUMOR, label: Intratumoural, code: C38269}
      - {value: INTRAUTERINE, label: Intrauterine, code: C38272}
      - {value: INTRAVENOUS BOLUS, label: Intravenous bolus, code: C38274}
      - {value: INTRAVENOUS DRIP, label: Intravenous drip, code: C38279}
      - {value: INTRAVESICAL, label: Intravesical, code: C38278}
      - {value: INTRAVITREAL, label: Intravitreal, code: C38280}
      - {value: NASAL, label: Nasal, code: C38284}
      - {value: NASOGASTRIC, label: Nasogastric, code: C38285}
      - {value: OPHTHALMIC, label: Ophthalmic, code: C38287}
      - {value: OROMUCOSAL, label: Oromucosal, code: C64906}
      - {value: PERINEURAL, label: Perineural, code: C38293}
      - {value: RECTAL, label: Rectal, code: C38295}
      - {value: RESPIRATORY (INHALATION), label: Respiratory (inhalation), code: C38216}
      - {value: SUBLINGUAL, label: Sublingual, code: C38300}
      - {value: SUBRETINAL, label: Subretinal, code: C79143}
      - {value: TOPICAL, label: Topical, code: C38304}
      - {value: TRANSDERMAL, label: Transdermal, code: C38305}
      - {value: VAGINAL, label: Vaginal, code: C38313}
      - {value: NOT APPLICABLE, label: Not applicable, code: C48623}

  dosing-frequency:
    name: Frequency of an intervention
    cdisc_list: C71113
    terms:
      - {value: ONCE, label: Once, code: C64576}
      - {value: QD, label: Daily, code: C25473}
      - {value: BID, label: Twice daily, code: C64496}
      - {value: TID, label: Three times daily, code: C64527}
      - {value: QID, label: Four times daily, code: C64530}
      - {value: QAM, label: Every morning, code: C64595}
      - {value: EVERY EVENING, label: Every evening, code: C160957}
      - {value: QHS, label: At bedtime, code: C64593}
      - {value: Q4H, label: Every 4 hours, code: C64518}
      - {value: Q6H, label: Every 6 hours, code: C64520}
      - {value: Q8H, label: Every 8 hours, code: C64523}
      - {value: Q12H, label: Every 12 hours, code: C64502}
      - {value: QOD, label: Every other day, code: C64525}
      - {value: Q3D, label: Every 3 days, code: C64533}
      - {value: 3 TIMES PER WEEK, label: Three times a week, code: C64528}
      - {value: 2 TIMES PER WEEK, label: Twice a week, code: C64497}
      - {value: EVERY WEEK, label: Every week, code: C67069}
      - {value: EVERY 2 WEEKS, label: Every 2 weeks, code: C71127}
      - {value: EVERY 3 WEEKS, label: Every 3 weeks, code: C64535}
      - {value: EVERY 4 WEEKS, label: Every 4 weeks, code: C64529}
      - {value: EVERY 6 WEEKS, label: Every 6 weeks, code: C89788}
      - {value: EVERY 8 WEEKS, label: Every 8 weeks, code: C103389}
      - {value: EVERY 12 WEEKS, label: Every 12 weeks, code: C161332}
      - {value: QM, label: Every month, code: C64498}
      - {value: Q2M, label: Every 2 months, code: C64536}
      - {value: Q3M, label: Every 3 months, code: C64537}
      - {value: Q6M, label: Every 6 months, code: C89789}
      - {value: PA, label: Every year, code: C74924}
      - {value: 2 TIMES PER CYCLE, label: Twice a cycle, code: C176288}
      - {value: 3 TIMES PER CYCLE, label: Three times a cycle, code: C176289}
      - {value: CONTINUOUS, label: Continuous, code: C53279}
      - {value: INTERMITTENT, label: Intermittent, code: C71325}
      - {value: PRN, label: As needed, code: C64499}

  dosing-unit:
    name: Unit of a dose or a strength
    cdisc_list: C71620
    terms:
      - {value: g, code: C48155}
      - {value: mg, code: C28253}
      - {value: ug, code: C48152}
      - {value: ng, code: C48516}
      - {value: L, code: C48505}
      - {value: mL, code: C28254}
      - {value: uL, code: C48153}
      - {value: IU, code: C48579}
      - {value: U, code: C44278}
      - {value: mmol, code: C48513}
      - {value: mEq, code: C48512}
      - {value: "%", code: C25613}
      - {value: mg/kg, code: C67401}
      - {value: ug/kg, code: C67396}
      - {value: IU/kg, code: C67379}
      - {value: U/kg, code: C67465}
      - {value: mL/kg, code: C67411}
      - {value: 10^6/kg, code: C198380}
      - {value: mg/m2, code: C67402}
      - {value: g/m2, code: C67282}
      - {value: ug/m2, code: C67312}
      - {value: mg/day, code: C67399}
      - {value: mg/kg/day, code: C66976}
      - {value: mg/h, code: C66969}
      - {value: ug/h, code: C67394}
      - {value: mL/h, code: C66962}
      - {value: ug/kg/min, code: C71210}
      - {value: Gy, code: C18063}
      - {value: MBq, code: C70512}
      - {value: GBq, code: C70513}
      - {value: cm2, code: C48460}
      - {value: HOURS, label: hours, code: C25529}
      - {value: TABLET, label: tablet, code: C48542}
      - {value: CAPSULE, label: capsule, code: C48480}
      - {value: SACHET, label: sachet, code: C71324}
      - {value: VIAL, label: vial, code: C48551}
      - {value: PATCH, label: patch, code: C48524}
      - {value: PUFF, label: puff, code: C65060}
      - {value: ACTUATION, label: actuation, code: C122629}
      - {value: INHALATION, label: inhalation, code: C48501}
      - {value: SPRAY, label: spray, code: C48537}
      - {value: APPLICATION, label: application, code: C25397}
      - {value: gtt, label: drop, code: C48491}
