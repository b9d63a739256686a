"""Invented concepts in the layouts of CDISC's four tables."""

from core.files.incoming import IncomingFile

CONCEPTS = """\
package_date,short_name,bc_id,ncit_code,parent_bc_id,bc_categories,synonyms,definition,system_name,code,\
dec_id,dec_label,data_type,example_set
2030-01-31,Grip Strength,X1,X1,X3,Strength;Hand,Grip,A squeeze,LOINC,1-1,C70856,Result,decimal,
2030-01-31,Grip Strength,X1,X1,X3,Strength;Hand,Grip,A squeeze,LOINC,1-1,X80,Force Unit,string,kg
2030-01-31,Grip Strength,X1,X1,X3,Strength;Hand,Grip,A squeeze,LOINC,1-1,C62164,Posture,string,Up;Down
2030-01-31,Grip Strength,X1,X1,X3,Strength;Hand,Grip,A squeeze,LOINC,1-1,X90,Wore Gloves,boolean,
2030-01-31,Knee Angle,X2,X2,,Joints,,"A bend, in degrees",,,C70856,Result,integer,
2030-01-31,Knee Angle,X2,X2,,Joints,,"A bend, in degrees",,,X91,Splint,string,
2030-01-31,Strength [RETIRED],X3,,,Strength,,A heading,,,,,,
2030-01-31,Tear Salt,X4,X4,,Laboratory Tests,,Salt in tears,,,C70856,Result,decimal,
2030-01-31,Tear Salt,X4,X4,,Laboratory Tests,,Salt in tears,,,C48207,Unit,string,
"""
SDTM = """\
bc_id,domain,vlm_group_id,short_name,sdtm_variable,dec_id,codelist,value_list,assigned_term,assigned_value,\
role,length,mandatory_value
X1,VS,GRIP,Grip,VSTESTCD,,C66741,,X1,GRIP,Topic,,N
X1,VS,GRIP,Grip,VSTEST,,C67153,,X1,Grip Strength,Qualifier,,N
X1,VS,GRIP,Grip,VSORRES,C70856,,,,,Qualifier,8.0,Y
X1,VS,GRIP,Grip,VSORRESU,X80,C66770,,,kg,Qualifier,,N
X1,VS,GRIP,Grip,VSSTRESN,C70856,,,,,Qualifier,,N
X1,VS,GRIP,Grip,VSPOS,C62164,C71148,SITTING;STANDING,,,Qualifier,,N
X1,VS,GRIP,Grip,VSLAT,,C99073,LEFT,,,Qualifier,,N
X1,VS,GRIP_SEATED,Seated grip,VSTESTCD,,C66741,,X1,GRIP,Topic,,N
X1,VS,GRIP_SEATED,Seated grip,VSTEST,,C67153,,X1,Grip Strength,Qualifier,,N
X1,VS,GRIP_SEATED,Seated grip,VSORRES,C70856,,,,,Qualifier,,Y
X1,VS,GRIP_SEATED,Seated grip,VSORRESU,X80,C66770,,,kg,Qualifier,,N
X1,VS,GRIP_SEATED,Seated grip,VSPOS,C62164,C71148,,,SLING,Qualifier,,N
X2,MK,KNEE,Knee,MKTESTCD,,,,,KNEE,Topic,,N
X2,MK,KNEE,Knee,MKORRES,C70856,,,,,Qualifier,,N
X2,MK,KNEE,Knee,MKSPLINT,X91,,SOFT;HARD,,,Qualifier,,N
"""
CRF = """\
bc_id,vlm_group_id,domain,crf_group_id,short_name,crf_item,variable_name,question_text,order_number,\
value_list,value_display_list
X1,GRIP,VS,GRIP_FORM,Grip,GRIP_VSPOS,VSPOS,,2,SITTING;STANDING,Sitting;Standing
X1,GRIP,VS,GRIP_FORM,Grip,GRIP_VSORRES,VSORRES,How strong was the grip?,1,,
"""
VARIABLES = """\
Version,Variable Order,Class,Dataset Name,Variable Name,Variable Label,Type,\
CDISC CT Codelist Code(s),Role,Core
Guide 9,2,Special-Purpose,DM,SEX,Sex as Recorded,Char,C66731,Record Qualifier,Req
Guide 9,1,Special-Purpose,DM,INVNAM,Investigator,Char,,Synonym Qualifier,Perm
Guide 9,1,Findings About,FA,FATESTCD,Short Name,Char,C1; C2,Topic,Req
Guide 9,1,Findings,VS,VSSEQ,Number,Num,,Identifier,Req
"""
TEXTS = {"concepts.csv": CONCEPTS, "sdtm.csv": SDTM, "crf.csv": CRF, "variables.csv": VARIABLES}


def file(name, old="", new="", count=1):
    assert old in TEXTS[name]
    return IncomingFile(name, TEXTS[name].replace(old, new, count).encode())


ALL = [file(name) for name in TEXTS]
