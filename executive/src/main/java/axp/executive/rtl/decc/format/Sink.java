package axp.executive.rtl.decc.format;

/** Where printf's text goes. A long one comes in several pieces. */
public interface Sink {
    void accept(String piece);
}
