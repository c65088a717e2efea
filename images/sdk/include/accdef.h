/* The message that goes to a process's termination mailbox. */
#pragma once

#define ACC$K_TERMLEN 84
#define ACC$C_TERMLEN 84

struct accdef {
    unsigned short acc$w_msgtyp;
    unsigned short acc$w_msgsiz;
    unsigned int acc$l_finalsts;
    unsigned int acc$l_pid;
    unsigned int acc$l_jobid;
    unsigned int acc$q_termtime[2];
    char acc$t_account[8];
    char acc$t_username[12];
    unsigned int acc$l_cputim;
    unsigned int acc$l_pageflts;
    unsigned int acc$l_pgflpeak;
    unsigned int acc$l_wspeak;
    unsigned int acc$l_biocnt;
    unsigned int acc$l_diocnt;
    unsigned int acc$l_volumes;
    unsigned int acc$q_login[2];
    unsigned int acc$l_owner;
};
