package axp.cpu.isa;

/** The functions of OpenVMS PALcode. CALL_PAL has major opcode zero, so a function's code is its instruction word. */
public enum PalFunction {
    HALT(0x00),
    CFLUSH(0x01),
    DRAINA(0x02),
    LDQP(0x03),
    STQP(0x04),
    SWPCTX(0x05),
    MFPR_ASN(0x06),
    MTPR_ASTEN(0x07),
    MTPR_ASTSR(0x08),
    CSERVE(0x09),
    SWPPAL(0x0A),
    MFPR_FEN(0x0B),
    MTPR_FEN(0x0C),
    MTPR_IPIR(0x0D),
    MFPR_IPL(0x0E),
    MTPR_IPL(0x0F),
    MFPR_MCES(0x10),
    MTPR_MCES(0x11),
    MFPR_PCBB(0x12),
    MFPR_PRBR(0x13),
    MTPR_PRBR(0x14),
    MFPR_PTBR(0x15),
    MFPR_SCBB(0x16),
    MTPR_SCBB(0x17),
    MTPR_SIRR(0x18),
    MFPR_SISR(0x19),
    MFPR_TBCHK(0x1A),
    MTPR_TBIA(0x1B),
    MTPR_TBIAP(0x1C),
    MTPR_TBIS(0x1D),
    MFPR_ESP(0x1E),
    MTPR_ESP(0x1F),
    MFPR_SSP(0x20),
    MTPR_SSP(0x21),
    MFPR_USP(0x22),
    MTPR_USP(0x23),
    MTPR_TBISD(0x24),
    MTPR_TBISI(0x25),
    MFPR_ASTEN(0x26),
    MFPR_ASTSR(0x27),
    MFPR_VPTBASE(0x29),
    MTPR_VPTBASE(0x2A),
    MTPR_PERFMON(0x2B),
    MTPR_DATAFX(0x2E),
    MFPR_VIRBND(0x30),
    MTPR_VIRBND(0x31),
    MFPR_SYSPTBR(0x32),
    MTPR_SYSPTBR(0x33),
    WTINT(0x3E),
    MFPR_WHAMI(0x3F),
    BPT(0x80),
    BUGCHK(0x81),
    CHME(0x82),
    CHMK(0x83),
    CHMS(0x84),
    CHMU(0x85),
    IMB(0x86),
    INSQHIL(0x87),
    INSQTIL(0x88),
    INSQHIQ(0x89),
    INSQTIQ(0x8A),
    INSQUEL(0x8B),
    INSQUEQ(0x8C),
    INSQUELD(0x8D),
    INSQUEQD(0x8E),
    PROBER(0x8F),
    PROBEW(0x90),
    RD_PS(0x91),
    REI(0x92),
    REMQHIL(0x93),
    REMQTIL(0x94),
    REMQHIQ(0x95),
    REMQTIQ(0x96),
    REMQUEL(0x97),
    REMQUEQ(0x98),
    REMQUELD(0x99),
    REMQUEQD(0x9A),
    SWASTEN(0x9B),
    WR_PS_SW(0x9C),
    RSCC(0x9D),
    READ_UNQ(0x9E),
    WRITE_UNQ(0x9F),
    AMOVRR(0xA0),
    AMOVRM(0xA1),
    INSQHILR(0xA2),
    INSQTILR(0xA3),
    INSQHIQR(0xA4),
    INSQTIQR(0xA5),
    REMQHILR(0xA6),
    REMQTILR(0xA7),
    REMQHIQR(0xA8),
    REMQTIQR(0xA9),
    GENTRAP(0xAA),
    CLRFEN(0xAE);

    private static final int FIRST_UNPRIVILEGED = 0x80;
    private static final PalFunction[] BY_CODE = new PalFunction[0xC0];

    static {
        for (PalFunction function : values()) {
            BY_CODE[function.code] = function;
        }
    }

    private final int code;

    PalFunction(int code) {
        this.code = code;
    }

    /** The function that an instruction word calls, or null if there is none. */
    public static PalFunction of(int word) {
        return word >= 0 && word < BY_CODE.length ? BY_CODE[word] : null;
    }

    public int code() {
        return code;
    }

    public boolean isPrivileged() {
        return code < FIRST_UNPRIVILEGED;
    }
}
