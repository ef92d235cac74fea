package dev.typebridge.internal.builtin.time.reason;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why an amount of time is refused. */
public enum AmountReason implements Reason {
    NOT_A_DURATION(Code.INVALID),
    NOT_A_PERIOD(Code.INVALID),
    NEEDS_UNIT(Code.AMBIGUOUS),
    HOURS_OR_MINUTES(Code.AMBIGUOUS),
    MINUTES_OR_MONTHS(Code.AMBIGUOUS),
    COMMA(Code.AMBIGUOUS),
    UNEVEN_UNIT(Code.AMBIGUOUS),
    NOT_WHOLE_DAYS(Code.LOSSY),
    BELOW_NANOSECOND(Code.LOSSY),
    TOO_LONG(Code.OUT_OF_RANGE);

    private final Code code;

    AmountReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "amount";
    }
}
