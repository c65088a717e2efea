package axp.console.regress;

/**
 * All that is kept of a test until it is reported. Its texts are printable and of bounded length.
 *
 * @param reason one line; empty for a plain pass
 * @param difference a diff, or empty
 */
record TestResult(
        TestCase test,
        Verdict verdict,
        String reason,
        String difference,
        String output,
        String errors,
        long nanoseconds) {
    static TestResult withoutRun(TestCase test, Verdict verdict, String reason) {
        return new TestResult(test, verdict, Printable.ofText(reason), "", "", "", 0);
    }
}
