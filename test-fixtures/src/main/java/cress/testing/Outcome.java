package cress.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** How a process ended, and what it wrote, read as UTF-8. */
public record Outcome(int status, String out, String err) {
    public Outcome assertSuccess() {
        assertEquals(0, status, this::toString);
        return this;
    }

    /** Asserts success, and that standard output holds exactly {@code expected}. */
    public Outcome assertPrinted(String expected) {
        assertSuccess();
        assertEquals(expected, out, this::toString);
        return this;
    }

    /** Asserts the exit status, and that standard error holds each fragment and no uncaught exception. */
    public Outcome assertFailed(int expectedStatus, String... fragments) {
        assertEquals(expectedStatus, status, this::toString);
        assertFalse(err.contains("Exception in thread"), this::toString);
        return assertErrorContains(fragments);
    }

    public Outcome assertErrorContains(String... fragments) {
        for (String fragment : fragments) {
            assertTrue(err.contains(fragment), () -> "standard error lacks `" + fragment + "`; " + this);
        }
        return this;
    }

    @Override
    public String toString() {
        return "exit status " + status + "\n--- standard output\n" + out + "\n--- standard error\n" + err;
    }
}
