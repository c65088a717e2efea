package axp.executive.events;

/** Thirty-two event flags. */
class Cluster {
    static final int SIZE = 32;

    int flags;
}
