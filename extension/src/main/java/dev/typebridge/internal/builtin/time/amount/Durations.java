package dev.typebridge.internal.builtin.time.amount;

import dev.typebridge.internal.builtin.time.reason.AmountReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and prints a {@link Duration}. A day is 24 hours. */
final class Durations {

    private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(AmountUnit.SECONDS.nanos());
    private static final Set<AmountUnit> PRINTED = EnumSet.range(AmountUnit.DAYS, AmountUnit.NANOS);

    private Durations() {}

    static Duration read(String text, @Nullable AmountUnit defaultUnit) {
        long plain = text.startsWith("PT") ? PlainAmounts.read(text, 2, "HMS") : PlainAmounts.read(text, 0, "hms");
        if (plain == PlainAmounts.NONE) {
            return sum(Terms.read(text, false, defaultUnit));
        }
        long minutes = PlainAmounts.number(plain, 0) * 60L + PlainAmounts.number(plain, 1);
        return Duration.ofSeconds(minutes * 60 + PlainAmounts.number(plain, 2));
    }

    static Duration sum(Map<AmountUnit, BigDecimal> amounts) {
        BigDecimal nanos = BigDecimal.ZERO;
        for (Map.Entry<AmountUnit, BigDecimal> amount : amounts.entrySet()) {
            long length = amount.getKey().nanos();
            if (length == 0 && amount.getValue().signum() != 0) {
                throw AmountReason.UNEVEN_UNIT.refuse();
            }
            nanos = nanos.add(amount.getValue().multiply(BigDecimal.valueOf(length)));
        }
        if (nanos.stripTrailingZeros().scale() > 0) {
            throw AmountReason.BELOW_NANOSECOND.refuse();
        }
        BigInteger[] split = nanos.toBigInteger().divideAndRemainder(NANOS_PER_SECOND);
        try {
            return Duration.ofSeconds(split[0].longValueExact(), split[1].longValue());
        } catch (ArithmeticException e) {
            Budget.charge(Weights.STACK_TRACE);
            throw AmountReason.TOO_LONG.refuse();
        }
    }

    /** Prints one number, in the given unit or else in the largest below it that loses nothing. */
    static String printSimple(Duration duration, AmountUnit preferred) {
        BigInteger nanos = nanos(duration);
        AmountUnit unit = PRINTED.stream()
                .filter(candidate -> candidate.compareTo(preferred) >= 0)
                .filter(candidate ->
                        nanos.mod(BigInteger.valueOf(candidate.nanos())).signum() == 0)
                .findFirst()
                .orElseThrow();
        return nanos.divide(BigInteger.valueOf(unit.nanos())) + unit.symbol();
    }

    static String printComposite(Duration duration, AmountUnit unitOfZero) {
        if (duration.isZero()) {
            return "0" + unitOfZero.symbol();
        }
        StringBuilder text = new StringBuilder(duration.isNegative() ? "-" : "");
        BigInteger rest = nanos(duration).abs();
        for (AmountUnit unit : PRINTED) {
            BigInteger[] split = rest.divideAndRemainder(BigInteger.valueOf(unit.nanos()));
            if (split[0].signum() != 0) {
                text.append(split[0]).append(unit.symbol());
            }
            rest = split[1];
        }
        return text.toString();
    }

    @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // It is the counterpart of getNano.
    private static BigInteger nanos(Duration duration) {
        return BigInteger.valueOf(duration.getSeconds())
                .multiply(NANOS_PER_SECOND)
                .add(BigInteger.valueOf(duration.getNano()));
    }
}
