package axp.executive.status;

/** The condition values of the LIB facility, in the order of their numbers. */
public enum LibStatus implements ConditionValue {
    NOWILD(1380650, "no wildcard permitted"),
    ACTIMAGE(1381050, "error activating image !AS"),
    NORMAL(1409025, "normal successful completion"),
    STRTRU(1409041, "string truncated"),
    ONEENTQUE(1409049, "one entry in queue"),
    KEYALRINS(1409057, "key already inserted in tree"),
    ERRROUCAL(1409065, "error routine called"),
    FATERRLIB(1409548, "fatal error in library"),
    INSVIRMEM(1409556, "insufficient virtual memory"),
    INPSTRTRU(1409564, "input string truncated"),
    INVSTRDES(1409572, "invalid string descriptor"),
    INVARG(1409588, "invalid argument(s)"),
    AMBKEY(1409596, "ambiguous keyword"),
    UNRKEY(1409604, "unrecognized keyword"),
    BADBLOADR(1409636, "bad block address"),
    BADBLOSIZ(1409644, "bad block size"),
    NOTFOU(1409652, "not found"),
    ATTCONSTO(1409660, "attempt to continue from stop"),
    SYNTAXERR(1409668, "string syntax error detected by LIB$TPARSE"),
    INVTYPE(1409676, "invalid LIB$TPARSE state table entry"),
    INSEF(1409684, "insufficient event flags"),
    EF_ALRFRE(1409692, "event flag already free"),
    EF_ALRRES(1409700, "event flag already reserved"),
    EF_RESSYS(1409708, "event flag reserved to system"),
    INSLUN(1409716, "insufficient logical unit numbers"),
    LUNALRFRE(1409724, "logical unit number already free"),
    LUNRESSYS(1409732, "logical unit number reserved to system"),
    SECINTFAI(1409756, "secondary interlock failure in queue"),
    INVCHA(1409764, "invalid character"),
    QUEWASEMP(1409772, "queue was empty"),
    KEYNOTFOU(1409788, "key not found in tree"),
    INVCVT(1409796, "invalid conversion"),
    INVDTYDSC(1409804, "invalid data type in descriptor"),
    INVCLADSC(1409812, "invalid class in descriptor"),
    INVNBDS(1409828, "invalid numeric byte data string"),
    DESSTROVF(1409836, "destination string overflow"),
    INTOVF(1409844, "integer overflow"),
    DECOVF(1409852, "decimal overflow"),
    FLTOVF(1409860, "floating overflow"),
    FLTUND(1409868, "floating underflow"),
    ROPRAND(1409876, "reserved operand"),
    WRONUMARG(1409884, "wrong number of arguments"),
    NOSUCHSYM(1409892, "no such symbol"),
    INSCLIMEM(1409900, "insufficient CLI memory"),
    NOCLI(1409916, "no CLI present to perform function"),
    INVSYMNAM(1409932, "invalid symbol name"),
    ATTREQREF(1409940, "attach request refused"),
    INVFILSPE(1409948, "invalid file specification"),
    INVOPEZON(1409980, "invalid operation for zone"),
    PAGLIMEXC(1409988, "page limit exceeded for zone"),
    NOTIMP(1409996, "function not implemented"),
    BADZONE(1410004, "bad zone"),
    IVTIME(1410012, "invalid time passed in, or computed"),
    ONEDELTIM(1410020, "at least one delta time is required"),
    NEGTIM(1410028, "a negative time was computed"),
    INVARGORD(1410036, "invalid argument order"),
    ABSTIMREQ(1410044, "absolute time required but delta time supplied"),
    DELTIMREQ(1410052, "delta time required but absolute time supplied"),
    INVOPER(1410060, "invalid operation specified"),
    UNRFORCOD(1410076, "unrecognized format code"),
    ILLINISTR(1410084, "illegal initialization string"),
    NUMELEMENTS(1410092, "incorrect number of elements for component"),
    ILLCOMPONENT(1410108, "illegal value for component"),
    AMBDATTIM(1410116, "ambiguous date-time"),
    INCDATTIM(1410124, "incomplete date-time; missing fields with no defaults"),
    ILLFORMAT(1410132, "illegal format string"),
    OUTSTRTRU(1413120, "output string truncated"),
    FILFAIMAT(1413128, "file failed to match selection criteria"),
    ENGLUSED(1413160, "English used by default"),
    DEFFORUSE(1413168, "default format used");

    private final int value;
    private final String text;

    LibStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "LIB";
    }

    @Override
    public String text() {
        return text;
    }
}
