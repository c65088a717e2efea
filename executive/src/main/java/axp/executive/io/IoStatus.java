package axp.executive.io;

import axp.executive.status.ConditionValue;

/**
 * How a request ended.
 *
 * @param count of bytes transferred; only a device that gives no detail may count past 65,535
 * @param detail the second longword of the I/O status block
 */
public record IoStatus(ConditionValue status, long count, int detail) {
    /** As an I/O status block holds it. */
    public long quadword() {
        return (status.value() & 0xFFFF) | count << Short.SIZE | (long) detail << Integer.SIZE;
    }
}
