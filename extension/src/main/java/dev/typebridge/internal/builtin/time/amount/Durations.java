package dev.typebridge.internal.builtin.time.amount;

import dev.typebridge.internal.builtin.time.reason.AmountReason;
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
    private static final int LONGEST_FAST_TEXT = 15;
    private static final Set<AmountUnit> PRINTED = EnumSet.range(AmountUnit.DAYS, AmountUnit.NANOS);

    private Durations() {}

    static Duration read(String text, @Nullable AmountUnit defaultUnit) {
        Duration plain = wholeSeconds(text);
        return plain != null ? plain : sum(Terms.read(text, false, defaultUnit));
    }

    /** The fast path, for PT1H30M and 1h30m. The text is too short to overflow. */
    private static @Nullable Duration wholeSeconds(String text) {
        boolean iso = text.startsWith("PT");
        String units = iso ? "HMS" : "hms";
        long seconds = 0;
        long number = -1;
        int lastUnit = -1;
        for (int i = iso ? 2 : 0; i < text.length() && text.length() <= LONGEST_FAST_TEXT; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                number = Math.max(number, 0) * 10 + (c - '0');
                continue;
            }
            int unit = units.indexOf(c);
            if (unit <= lastUnit || number < 0) {
                return null;
            }
            seconds += number * (unit == 0 ? 3_600 : unit == 1 ? 60 : 1);
            number = -1;
            lastUnit = unit;
        }
        return lastUnit >= 0 && number < 0 ? Duration.ofSeconds(seconds) : null;
    }

    private static Duration sum(Map<AmountUnit, BigDecimal> amounts) {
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
