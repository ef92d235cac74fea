package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.internal.builtin.time.kind.DateTimeAssembler;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.kind.TemporalViews;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.message.Refusal;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A count of seconds or milliseconds since the start of 1970 in UTC. */
record EpochForm(
        boolean inSeconds, TemporalKind kind, @Nullable ZoneId zone) implements Form {

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++)(?:\\.(\\d++))?");
    private static final int MOST_DIGITS = 32;

    /** Milliseconds sent for seconds give a year far beyond these, and must not pass. */
    private static final BigDecimal FIRST = seconds(Instant.parse("0000-01-01T00:00:00Z"));

    private static final BigDecimal END = seconds(Instant.parse("+10000-01-01T00:00:00Z"));

    @Override
    public Object read(String text) {
        String folded = Folding.fold(text).strip();
        if (!NUMBER.matcher(folded).matches() || folded.length() > MOST_DIGITS) {
            throw mismatch();
        }
        BigDecimal seconds = new BigDecimal(folded).movePointLeft(places());
        if (seconds.compareTo(FIRST) < 0 || seconds.compareTo(END) >= 0) {
            throw TimeReason.EPOCH_TOO_FAR.refuse(example());
        }
        if (seconds.stripTrailingZeros().scale() > 9) {
            throw TimeReason.TOO_PRECISE.refuse(9);
        }
        Instant instant = Instant.ofEpochSecond(
                seconds.longValue(),
                seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue());
        return DateTimeAssembler.at(kind, instant, Objects.requireNonNullElse(kind.home(zone), ZoneOffset.UTC));
    }

    @Override
    public String print(Object value) {
        return seconds(TemporalViews.instant(value))
                .movePointRight(places())
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public Refusal mismatch() {
        return (inSeconds ? TimeReason.NOT_EPOCH_SECONDS : TimeReason.NOT_EPOCH_MILLISECONDS).refuse(example());
    }

    private int places() {
        return inSeconds ? 0 : 3;
    }

    private String example() {
        return "1735655400" + "0".repeat(places());
    }

    private static BigDecimal seconds(Instant instant) {
        return BigDecimal.valueOf(instant.getEpochSecond()).add(BigDecimal.valueOf(instant.getNano(), 9));
    }
}
