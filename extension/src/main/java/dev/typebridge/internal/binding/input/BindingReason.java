package dev.typebridge.internal.binding.input;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** What can be wrong with the names and the structure of what is bound. */
public enum BindingReason implements Reason {
    UNKNOWN(Code.UNKNOWN),
    UNKNOWN_BUT_NEAR(Code.UNKNOWN),
    MALFORMED_NAME(Code.INVALID),
    MALFORMED_JSON(Code.INVALID),
    BAD_INDEX(Code.INVALID),
    SEVERAL_VALUES(Code.AMBIGUOUS),
    WHOLE_AND_PARTS(Code.AMBIGUOUS),
    UNNUMBERED_ITEMS(Code.AMBIGUOUS),
    SAME_KEY(Code.AMBIGUOUS),
    NEEDS_PARTS(Code.INVALID),
    NEEDS_WHOLE(Code.INVALID),
    NEEDS_FILE(Code.INVALID),
    NO_FILE(Code.INVALID),
    WRONG_KIND(Code.INVALID),
    INCOMPLETE(Code.REQUIRED),
    TOO_MANY_KEYS(Code.LIMIT),
    NAME_TOO_LONG(Code.LIMIT);

    private final Code code;

    BindingReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "binding";
    }
}
