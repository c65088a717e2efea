package axp.executive.status;

/** The condition values of the RMS facility, in the order of their numbers. */
public enum RmsStatus implements ConditionValue {
    NORMAL(65537, "normal successful completion"),
    CREATED(67097, "file was created, not opened"),
    SUPERSEDE(67121, "created file superseded existing version"),
    PENDING(98313, "asynchronous operation pending completion"),
    SYNCH(98425, "operation completed synchronously"),
    BOF(98712, "beginning of file detected"),
    RNL(98720, "record not locked"),
    RTB(98728, "!UL byte record too large for user's buffer"),
    TMO(98736, "timeout period expired"),
    ACT(98906, "file activity precludes operation"),
    DNR(98930, "device not ready, not mounted, or unavailable"),
    EOF(98938, "end of file detected"),
    FEX(98946, "file already exists, not superseded"),
    FLK(98954, "file currently locked by another user"),
    FNF(98962, "file not found"),
    PRV(98970, "insufficient privilege or file protection violation"),
    RLK(98986, "target record currently locked by another stream"),
    RNF(98994, "record not found"),
    WLK(99002, "device currently write locked"),
    NMF(99018, "no more files found"),
    SUP(99026, "network operation not supported"),
    WCC(99050, "invalid wildcard context value"),
    IDR(99058, "invalid directory rename operation"),
    ALQ(99332, "invalid allocation quantity"),
    BLN(99372, "invalid block length for a control block"),
    CCR(99476, "cannot connect RAB"),
    COD(99500, "invalid type code in XAB"),
    CUR(99508, "no current record (operation not preceded by $GET or $FIND)"),
    DEV(99524, "error in device name or inappropriate device type for operation"),
    DIR(99532, "error in directory name"),
    DME(99540, "dynamic memory exhausted"),
    DNA(99548, "invalid default file specification string address"),
    DVI(99572, "invalid device identification in NAM block"),
    ESA(99580, "invalid expanded string address"),
    ESS(99588, "expanded string area too small"),
    FAB(99596, "invalid FAB or FAB not accessible"),
    FAC(99604, "record operation not permitted by specified file access (FAC)"),
    FNA(99620, "invalid file specification string address"),
    FNM(99628, "error in file name"),
    FSZ(99636, "invalid fixed control header size"),
    FOP(99644, "invalid file options"),
    FUL(99652, "device full (insufficient space for allocation)"),
    IFI(99684, "invalid internal file identifier (IFI) value"),
    IMX(99692, "duplicate XAB, or XAB chain without end"),
    IOP(99700, "operation invalid for file organization or device"),
    IRC(99708, "illegal record encountered; VBN or record number = !UL"),
    ISI(99716, "invalid internal stream identifier (ISI) value"),
    KBF(99724, "invalid key buffer"),
    KEY(99732, "invalid record number key or key value"),
    KSZ(99748, "invalid key size"),
    LNE(99772, "logical name translation count exceeded"),
    MRS(99796, "invalid maximum record size"),
    NAM(99804, "invalid NAM block or NAM block not accessible"),
    NEF(99812, "not positioned to end of file on $PUT"),
    NOD(99828, "error in node name; there is no network"),
    ORG(99852, "invalid file organization; indexed and relative files are not supported"),
    PBF(99860, "invalid prompt buffer"),
    QUO(99892, "error in quoted string"),
    RAB(99900, "invalid RAB or RAB not accessible"),
    RAC(99908, "invalid record access mode"),
    RAT(99916, "invalid record attributes"),
    RBF(99924, "invalid record buffer"),
    RFA(99932, "invalid record's file address (RFA)"),
    RFM(99940, "invalid record format"),
    RHB(99948, "invalid record header buffer"),
    RLF(99956, "invalid related NAM block"),
    ROP(99964, "invalid record options"),
    RSS(99988, "invalid resultant string size"),
    RST(99996, "invalid resultant string address"),
    RSZ(100004, "invalid record size"),
    SHR(100020, "invalid file sharing (SHR) options"),
    SYN(100052, "file specification syntax error"),
    TYP(100068, "error in file type"),
    UBF(100076, "invalid user buffer"),
    USZ(100084, "invalid user buffer size"),
    VER(100092, "error in version number"),
    XAB(100108, "invalid XAB or XAB not accessible"),
    ESL(100116, "invalid expanded string length"),
    PLV(100140, "the file's .axp-rms attributes are of a later version than this axp reads"),
    RSL(100156, "invalid resultant string length"),
    WLD(100164, "invalid wildcard operation"),
    NAML(100468, "invalid NAML block or NAML block not accessible"),
    NAMLESS(100476, "long expanded string area too small"),
    NAMLRSS(100484, "long resultant string area too small"),
    ACC(114690, "file access failed"),
    CRE(114698, "file creation failed"),
    DAC(114706, "file deaccess failed during close"),
    ENT(114714, "directory entry could not be made"),
    EXT(114722, "file extension failed"),
    FND(114730, "file or directory lookup failed"),
    MKD(114738, "file could not be marked for deletion"),
    DNF(114762, "directory not found"),
    ATR(114892, "error reading file attributes"),
    ATW(114900, "error writing file attributes"),
    CHN(114924, "assign channel system service request failed"),
    RER(114932, "file read error"),
    RMV(114940, "directory entry could not be removed"),
    SYS(114956, "error in a system service"),
    WER(114964, "file write error"),
    IFA(114980, "the file's .axp-rms attributes are malformed");

    private final int value;
    private final String text;

    RmsStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "RMS";
    }

    @Override
    public String text() {
        return text;
    }
}
