package axp.executive.services.memory;

/** The numbers that a guest's headers give it. They stand here apart from the executive's own, to check those. */
final class Codes {
    static final long PAGE = 8192;
    /** What a service returns as its address when it has done nothing. */
    static final long NO_PAGES = -1;

    static final int P0 = 0;
    static final int P1 = 1;
    static final int P2 = 2;

    static final int GBL = 1;
    static final int DZRO = 4;
    static final int WRT = 8;
    static final int SHMGS = 16;
    static final int PERM = 16_384;
    static final int SYSGBL = 32_768;
    static final int EXPREG = 131_072;
    static final int PAGFIL = 524_288;
    static final int NO_OVERMAP = 4_194_304;

    static final int MATALL = 0;
    static final int MATEQU = 1;
    static final int MATLEQ = 2;

    static final int KERNEL_MODE = 0;
    static final int EXECUTIVE_MODE = 1;
    static final int USER_MODE = 3;

    static final int NO_EXECUTE = 1;
    static final int EXECUTABLE = 2;

    static final int DESCEND = 1;
    static final int P0_SPACE = 2;
    static final int P1_SPACE = 4;
    static final int SHARED_PTS = 64;
    static final int USER_CREATE_USER_OWN = 0x33;

    /** Vacant addresses in P2. */
    static final long VACANT = 0x2_0000_0000L;

    private Codes() {}

    static long ident(int match, int major, int minor) {
        return (long) major << 56 | (long) minor << 32 | match;
    }
}
