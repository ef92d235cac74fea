package dev.typebridge.internal.builtin.number;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a number is refused. */
enum NumberReason implements Reason {
    NOT_A_NUMBER(Code.INVALID),
    NOT_WHOLE(Code.INVALID),
    FRACTION(Code.LOSSY),
    WHOLE_WITH_SEPARATORS(Code.INVALID),
    SEPARATORS(Code.INVALID),
    COMMA(Code.AMBIGUOUS),
    POINT(Code.AMBIGUOUS),
    HASH(Code.AMBIGUOUS),
    RANGE(Code.OUT_OF_RANGE),
    TOO_SMALL(Code.OUT_OF_RANGE),
    NOT_FINITE(Code.OUT_OF_RANGE),
    LOST_DIGITS(Code.LOSSY),
    TOO_MANY_DIGITS(Code.LIMIT),
    EXPONENT(Code.LIMIT),
    NOT_IN_FORMAT(Code.INVALID),
    MISPLACED_SEPARATOR(Code.INVALID),
    OTHER_CURRENCY(Code.INVALID),
    NO_PERCENT_SIGN(Code.AMBIGUOUS);

    private final Code code;

    NumberReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "number";
    }
}
