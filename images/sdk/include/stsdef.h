/* The fields of a condition value. */
#pragma once

/* Severities. */
#define STS$K_WARNING 0
#define STS$K_SUCCESS 1
#define STS$K_ERROR   2
#define STS$K_INFO    3
#define STS$K_SEVERE  4

/* Each field as a mask. */
#define STS$M_SEVERITY  0x7
#define STS$M_COND_ID   0xFFFFFF8
#define STS$M_CONTROL   0xF0000000
#define STS$M_SUCCESS   0x1
#define STS$M_MSG_NO    0xFFF8
#define STS$M_CODE      0x7FF8
#define STS$M_FAC_SP    0x8000
#define STS$M_CUST_DEF  0x8000000
#define STS$M_INHIB_MSG 0x10000000
#define STS$M_FAC_NO    0xFFF0000

/* Its lowest bit. */
#define STS$V_SEVERITY  0
#define STS$V_COND_ID   3
#define STS$V_CONTROL   28
#define STS$V_SUCCESS   0
#define STS$V_MSG_NO    3
#define STS$V_CODE      3
#define STS$V_FAC_SP    15
#define STS$V_CUST_DEF  27
#define STS$V_INHIB_MSG 28
#define STS$V_FAC_NO    16

/* Its width. */
#define STS$S_SEVERITY 3
#define STS$S_COND_ID  25
#define STS$S_CONTROL  4
#define STS$S_MSG_NO   13
#define STS$S_CODE     12
#define STS$S_FAC_NO   12

#define __STS_FIELD(code, field) (((code) & STS$M_##field) >> STS$V_##field)

#define $VMS_STATUS_SUCCESS(code)   __STS_FIELD(code, SUCCESS)
#define $VMS_STATUS_SEVERITY(code)  __STS_FIELD(code, SEVERITY)
#define $VMS_STATUS_COND_ID(code)   __STS_FIELD(code, COND_ID)
#define $VMS_STATUS_MSG_NO(code)    __STS_FIELD(code, MSG_NO)
#define $VMS_STATUS_CODE(code)      __STS_FIELD(code, CODE)
#define $VMS_STATUS_FAC_SP(code)    __STS_FIELD(code, FAC_SP)
#define $VMS_STATUS_FAC_NO(code)    __STS_FIELD(code, FAC_NO)
#define $VMS_STATUS_CUST_DEF(code)  __STS_FIELD(code, CUST_DEF)
#define $VMS_STATUS_INHIB_MSG(code) __STS_FIELD(code, INHIB_MSG)
#define $VMS_STATUS_CONTROL(code)   __STS_FIELD(code, CONTROL)
