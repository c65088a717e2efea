/* The item codes of $GETLKI. */
#pragma once

#define LKI$_PID        256
#define LKI$_STATE      257
#define LKI$_PARENT     258
#define LKI$_LCKREFCNT  259
#define LKI$_LOCKID     260
#define LKI$_REMLKID    261
#define LKI$_MSTLKID    262
#define LKI$_LKID       263
#define LKI$_CSID       264
#define LKI$_NAMSPACE   512
#define LKI$_RESNAM     513
#define LKI$_VALBLK     515
#define LKI$_SYSTEM     516
#define LKI$_LCKCOUNT   517
#define LKI$_CVTCOUNT   521
#define LKI$_WAITCOUNT  522
#define LKI$_GRANTCOUNT 523
#define LKI$_MSTCSID    524

/* The queue, in the third byte of LKI$_STATE. */
#define LKI$C_GRANTED 1
#define LKI$C_CONVERT 0
#define LKI$C_WAITING (-1)
