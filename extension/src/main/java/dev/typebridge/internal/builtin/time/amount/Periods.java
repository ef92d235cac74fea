package dev.typebridge.internal.builtin.time.amount;

import dev.typebridge.internal.builtin.time.reason.AmountReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.math.BigDecimal;
import java.time.Period;
import java.util.Map;
import java.util.function.Function;

/** Reads a {@link Period}. A week is seven days. */
final class Periods {

    private static final BigDecimal DAYS_PER_WEEK = BigDecimal.valueOf(7);

    private Periods() {}

    static Period read(String text) {
        long plain = text.startsWith("P") ? PlainAmounts.read(text, 1, "YMD") : PlainAmounts.NONE;
        return plain == PlainAmounts.NONE
                ? sum(Terms.read(text, true, null))
                : Period.of(
                        PlainAmounts.number(plain, 0), PlainAmounts.number(plain, 1), PlainAmounts.number(plain, 2));
    }

    static Period sum(Map<AmountUnit, BigDecimal> amounts) {
        amounts.forEach((unit, amount) -> {
            boolean partOfDay = unit.compareTo(AmountUnit.DAYS) > 0 && amount.signum() != 0;
            if (partOfDay || amount.stripTrailingZeros().scale() > 0) {
                throw AmountReason.NOT_WHOLE_DAYS.refuse();
            }
        });
        Function<AmountUnit, BigDecimal> count = unit -> amounts.getOrDefault(unit, BigDecimal.ZERO);
        BigDecimal days = count.apply(AmountUnit.WEEKS).multiply(DAYS_PER_WEEK).add(count.apply(AmountUnit.DAYS));
        try {
            return Period.of(
                    count.apply(AmountUnit.YEARS).intValueExact(),
                    count.apply(AmountUnit.MONTHS).intValueExact(),
                    days.intValueExact());
        } catch (ArithmeticException e) {
            Budget.charge(Weights.STACK_TRACE);
            throw AmountReason.TOO_LONG.refuse();
        }
    }
}
