/* Arguments of $CREPRC. */
#pragma once

/* Status flags. */
#define PRC$M_SSRWAIT         0x1
#define PRC$M_SSFEXCU         0x2
#define PRC$M_PSWAPM          0x4
#define PRC$M_NOACNT          0x8
#define PRC$M_BATCH           0x10
#define PRC$M_HIBER           0x20
#define PRC$M_NOUAF           0x40
#define PRC$M_LOGIN           0x40
#define PRC$M_NETWRK          0x80
#define PRC$M_DISAWS          0x100
#define PRC$M_DETACH          0x200
#define PRC$M_IMPERSONATE     0x200
#define PRC$M_INTER           0x400
#define PRC$M_IMGDMP          0x800
#define PRC$M_CLISPEC         0x1000
#define PRC$M_NOPASSWORD      0x2000
#define PRC$M_DEBUG           0x4000
#define PRC$M_DBGTRU          0x8000
#define PRC$M_SUBSYSTEM       0x10000
#define PRC$M_TCB             0x20000
#define PRC$M_NO_IMAGE_PRIVS  0x40000
#define PRC$M_PERM_SUBSYSTEM  0x80000
#define PRC$M_PARSE_EXTENDED  0x100000
#define PRC$M_INHERIT_PERSONA 0x200000
#define PRC$M_HOME_RAD        0x400000
#define PRC$M_CASE_SENSITIVE  0x800000
#define PRC$M_SPAWN_DETACHED  0x1000000
#define PRC$M_SSLOG_ENABLE    0x2000000
#define PRC$M_KT_LIMIT        0x4000000

/* The same, as bit numbers. */
#define PRC$V_SSRWAIT         0
#define PRC$V_SSFEXCU         1
#define PRC$V_PSWAPM          2
#define PRC$V_NOACNT          3
#define PRC$V_BATCH           4
#define PRC$V_HIBER           5
#define PRC$V_NOUAF           6
#define PRC$V_LOGIN           6
#define PRC$V_NETWRK          7
#define PRC$V_DISAWS          8
#define PRC$V_DETACH          9
#define PRC$V_INTER           10
#define PRC$V_IMGDMP          11
#define PRC$V_CLISPEC         12
#define PRC$V_NOPASSWORD      13
#define PRC$V_DEBUG           14
#define PRC$V_DBGTRU          15
#define PRC$V_SUBSYSTEM       16
#define PRC$V_TCB             17
#define PRC$V_NO_IMAGE_PRIVS  18
#define PRC$V_PERM_SUBSYSTEM  19
#define PRC$V_PARSE_EXTENDED  20
#define PRC$V_INHERIT_PERSONA 21
#define PRC$V_HOME_RAD        22
#define PRC$V_CASE_SENSITIVE  23
#define PRC$V_SPAWN_DETACHED  24

/* Item codes. */
#define PRC$_LISTEND       0
#define PRC$_PGFLCHAR      1
#define PRC$_PGFLINDEX     2
#define PRC$_INPUT_ATT     3
#define PRC$_OUTPUT_ATT    4
#define PRC$_ERROR_ATT     5
#define PRC$_CLASS         6
#define PRC$_SSLOG_FLAGS   7
#define PRC$_SSLOG_BUFSIZE 8
#define PRC$_SSLOG_BUFCNT  9
