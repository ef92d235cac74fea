package dev.typebridge.internal.settings;

/**
 * Ends the work of a binding or a parameter that has overspent its {@link Budget}. It is no {@code ConversionException},
 * so that nothing on the way out takes it for one bad value and goes on to the next.
 */
public final class BudgetExceededException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BudgetExceededException() {
        super("The input exceeds " + Settings.PREFIX + "limits.values", null, false, false);
    }
}
