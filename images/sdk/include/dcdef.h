/* Device classes, as DVI$_DEVCLASS gives them. */
#pragma once

#define DC$_ANY            0
#define DC$_DISK           1
#define DC$_TAPE           2
#define DC$_SCOM           32
#define DC$_CARD           65
#define DC$_TERM           66
#define DC$_LP             67
#define DC$_WORKSTATION    70
#define DC$_REALTIME       96
#define DC$_DECVOICE       97
#define DC$_AUDIO          98
#define DC$_VIDEO          99
#define DC$_BUS            128
#define DC$_MAILBOX        160
#define DC$_REMCSL_STORAGE 170
#define DC$_MISC           200
