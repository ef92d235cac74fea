package dev.typebridge.internal.builtin.time.reason;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a date or a time is refused. */
public enum TimeReason implements Reason {
    NOT_A_DATE(Code.INVALID),
    NOT_A_TIME(Code.INVALID),
    NOT_A_DATE_TIME(Code.INVALID),
    NOT_A_YEAR(Code.INVALID),
    NOT_A_YEAR_MONTH(Code.INVALID),
    NOT_A_MONTH_DAY(Code.INVALID),
    NOT_A_MONTH(Code.INVALID),
    NOT_A_WEEKDAY(Code.INVALID),
    MISSPELT_NAME(Code.INVALID),
    NOT_IN_PATTERN(Code.INVALID),
    NOT_LIKE(Code.INVALID),
    NOT_EPOCH_SECONDS(Code.INVALID),
    NOT_EPOCH_MILLISECONDS(Code.INVALID),
    EPOCH_TOO_FAR(Code.OUT_OF_RANGE),
    NO_SUCH_MONTH(Code.INVALID),
    NO_SUCH_DAY(Code.INVALID),
    DAY_ZERO(Code.INVALID),
    NO_SUCH_WEEK(Code.INVALID),
    NO_SUCH_HOUR(Code.INVALID),
    NO_SUCH_MINUTE(Code.INVALID),
    NO_SUCH_SECOND(Code.INVALID),
    WRONG_WEEKDAY(Code.INVALID),
    CONTRADICTION(Code.INVALID),
    DAY_OR_MONTH(Code.AMBIGUOUS),
    TWO_READINGS(Code.AMBIGUOUS),
    SHORT_YEAR(Code.AMBIGUOUS),
    BARE_NUMBER(Code.AMBIGUOUS),
    FEW_MILLISECONDS(Code.AMBIGUOUS),
    WEEKDAY_NUMBER(Code.AMBIGUOUS),
    NEEDS_TIME(Code.INVALID),
    DROPS_TIME(Code.LOSSY),
    DROPS_ZONE(Code.LOSSY),
    DROPS_DATE(Code.LOSSY),
    TOO_PRECISE(Code.LOSSY),
    NO_SUCH_NUMBER(Code.OUT_OF_RANGE),
    SHARED_NAME(Code.AMBIGUOUS),
    EITHER(Code.INVALID),
    TOO_FAR(Code.OUT_OF_RANGE),
    CALENDAR_REFORM(Code.OUT_OF_RANGE);

    private final Code code;

    TimeReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "time";
    }
}
