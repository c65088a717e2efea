package axp.executive.linux.abi;

import java.util.StringTokenizer;

/** The name of each system call of Alpha Linux. */
public final class CallNames {
    /** In order from 0. A number says where the count goes on after a gap. */
    private static final String TABLE = """
            osf_syscall exit fork read write osf_old_open close osf_wait4 osf_old_creat link unlink osf_execve chdir
            fchdir mknod chmod chown brk osf_getfsstat lseek getxpid osf_mount umount2 setuid getxuid exec_with_loader
            ptrace osf_nrecvmsg osf_nsendmsg osf_nrecvfrom osf_naccept osf_ngetpeername osf_ngetsockname access
            osf_chflags osf_fchflags sync kill osf_old_stat setpgid osf_old_lstat dup pipe osf_set_program_attributes
            osf_profil open osf_old_sigaction getxgid osf_sigprocmask osf_getlogin osf_setlogin acct sigpending 54
            ioctl osf_reboot osf_revoke symlink readlink execve umask chroot osf_old_fstat getpgrp getpagesize
            osf_mremap vfork stat lstat osf_sbrk osf_sstk mmap osf_old_vadvise munmap mprotect madvise vhangup
            osf_kmodcall osf_mincore getgroups setgroups osf_old_getpgrp setpgrp osf_setitimer osf_old_wait osf_table
            osf_getitimer gethostname sethostname getdtablesize dup2 fstat fcntl osf_select poll fsync setpriority
            socket connect accept getpriority send recv sigreturn bind setsockopt listen osf_plock osf_old_sigvec
            osf_old_sigblock osf_old_sigsetmask sigsuspend osf_sigstack recvmsg sendmsg osf_old_vtrace
            osf_gettimeofday osf_getrusage getsockopt 120 readv writev osf_settimeofday fchown fchmod recvfrom
            setreuid setregid rename truncate ftruncate flock setgid sendto shutdown socketpair mkdir rmdir osf_utimes
            osf_old_sigreturn osf_adjtime getpeername osf_gethostid osf_sethostid getrlimit setrlimit osf_old_killpg
            setsid quotactl osf_oldquota getsockname 153 osf_pid_block osf_pid_unblock 156 sigaction osf_sigwaitprim
            osf_nfssvc osf_getdirentries osf_statfs osf_fstatfs 163 osf_asynch_daemon osf_getfh osf_getdomainname
            setdomainname 169 osf_exportfs 181 osf_alt_plock 184 osf_getmnt 187 osf_alt_sigpending osf_alt_setsid 199
            osf_swapon msgctl msgget msgrcv msgsnd semctl semget semop osf_utsname lchown shmat shmctl shmdt shmget
            osf_mvalid osf_getaddressconf osf_msleep osf_mwakeup msync osf_signal osf_utc_gettime osf_utc_adjtime 222
            osf_security osf_kloadcall osf_stat osf_lstat osf_fstat osf_statfs64 osf_fstatfs64 233 getpgid getsid
            sigaltstack osf_waitid osf_priocntlset osf_sigsendset osf_set_speculative osf_msfs_syscall osf_sysinfo
            osf_uadmin osf_fuser osf_proplist_syscall osf_ntp_adjtime osf_ntp_gettime osf_pathconf osf_fpathconf 250
            osf_uswitch osf_usleep_thread osf_audcntl osf_audgen sysfs osf_subsys_info osf_getsysinfo osf_setsysinfo
            osf_afs_syscall osf_swapctl osf_memcntl osf_fdatasync 300 bdflush sethae mount old_adjtimex swapoff
            getdents create_module init_module delete_module get_kernel_syms syslog reboot clone uselib mlock munlock
            mlockall munlockall sysinfo _sysctl 321 oldumount swapon times personality setfsuid setfsgid ustat statfs
            fstatfs sched_setparam sched_getparam sched_setscheduler sched_getscheduler sched_yield
            sched_get_priority_max sched_get_priority_min sched_rr_get_interval afs_syscall uname nanosleep mremap
            nfsservctl setresuid getresuid pciconfig_read pciconfig_write query_module prctl pread64 pwrite64
            rt_sigreturn rt_sigaction rt_sigprocmask rt_sigpending rt_sigtimedwait rt_sigqueueinfo rt_sigsuspend
            select gettimeofday settimeofday getitimer setitimer utimes getrusage wait4 adjtimex getcwd capget capset
            sendfile setresgid getresgid dipc pivot_root mincore pciconfig_iobase getdents64 gettid readahead 381
            tkill setxattr lsetxattr fsetxattr getxattr lgetxattr fgetxattr listxattr llistxattr flistxattr
            removexattr lremovexattr fremovexattr futex sched_setaffinity sched_getaffinity tuxcall io_setup
            io_destroy io_getevents io_submit io_cancel 405 exit_group lookup_dcookie epoll_create epoll_ctl
            epoll_wait remap_file_pages set_tid_address restart_syscall fadvise64 timer_create timer_settime
            timer_gettime timer_getoverrun timer_delete clock_settime clock_gettime clock_getres clock_nanosleep
            semtimedop tgkill stat64 lstat64 fstat64 vserver mbind get_mempolicy set_mempolicy mq_open mq_unlink
            mq_timedsend mq_timedreceive mq_notify mq_getsetattr waitid add_key request_key keyctl ioprio_set
            ioprio_get inotify_init inotify_add_watch inotify_rm_watch fdatasync kexec_load migrate_pages openat
            mkdirat mknodat fchownat futimesat fstatat64 unlinkat renameat linkat symlinkat readlinkat fchmodat
            faccessat pselect6 ppoll unshare set_robust_list get_robust_list splice sync_file_range tee vmsplice
            move_pages getcpu epoll_pwait utimensat signalfd timerfd eventfd recvmmsg fallocate timerfd_create
            timerfd_settime timerfd_gettime signalfd4 eventfd2 epoll_create1 dup3 pipe2 inotify_init1 preadv pwritev
            rt_tgsigqueueinfo perf_event_open fanotify_init fanotify_mark prlimit64 name_to_handle_at
            open_by_handle_at clock_adjtime syncfs setns accept4 sendmmsg process_vm_readv process_vm_writev kcmp
            finit_module sched_setattr sched_getattr renameat2 getrandom memfd_create execveat seccomp bpf userfaultfd
            membarrier mlock2 copy_file_range preadv2 pwritev2 statx io_pgetevents pkey_mprotect pkey_alloc pkey_free
            rseq statfs64 fstatfs64 getegid geteuid getppid 534 pidfd_send_signal io_uring_setup io_uring_enter
            io_uring_register open_tree move_mount fsopen fsconfig fsmount fspick pidfd_open 546 close_range openat2
            pidfd_getfd faccessat2 process_madvise epoll_pwait2 mount_setattr quotactl_fd landlock_create_ruleset
            landlock_add_rule landlock_restrict_self 558 process_mrelease futex_waitv set_mempolicy_home_node
            """;

    private static final int COUNT = 561;
    private static final String[] NAMES = parse();

    private CallNames() {}

    /** A number that Linux does not use stands for itself. */
    public static String of(long number) {
        String name = number >= 0 && number < COUNT ? NAMES[(int) number] : null;
        return name != null ? name : Long.toString(number);
    }

    private static String[] parse() {
        String[] names = new String[COUNT];
        int number = 0;
        for (StringTokenizer words = new StringTokenizer(TABLE); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (Character.isDigit(word.charAt(0))) {
                number = Integer.parseInt(word);
            } else {
                names[number++] = word;
            }
        }
        return names;
    }
}
