package axp.api;

/**
 * What a guest did. Its streams are decoded as UTF-8.
 *
 * @param exitCode as {@code axp run} would exit: zero for success
 * @param errors standard error, with the report of any fault
 */
public record GuestResult(int exitCode, String output, String errors) {}
