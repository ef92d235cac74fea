package dev.typebridge.internal.json;

import dev.typebridge.ConversionException;
import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Phrase;
import dev.typebridge.internal.message.Reason;
import dev.typebridge.internal.message.Refusal;

/** What is wrong with a JSON body. */
public enum BodyReason implements Reason {
    MALFORMED(Code.INVALID),
    NOT_TEXT(Code.INVALID),
    NOT_A_LIST(Code.INVALID),
    NOT_AN_OBJECT(Code.INVALID),
    NOT_A_SINGLE_VALUE(Code.INVALID),
    UNKNOWN_MEMBER(Code.UNKNOWN),
    BAD_KEY(Code.INVALID),
    NUMBER_FOR_TIME(Code.AMBIGUOUS),
    NO_SUCH_KIND(Code.INVALID),
    UNKNOWN_KIND(Code.INVALID),
    TOO_DEEP(Code.LIMIT),
    TOO_LARGE(Code.LIMIT),
    INEXACT_NAME(Code.INVALID),
    SAME_KEY(Code.AMBIGUOUS);

    private final Code code;

    BodyReason(Code code) {
        this.code = code;
    }

    /** Refuses a map for one of its keys, which is input and so is not named. */
    public static Refusal ofKey(ConversionException refusal) {
        Phrase cause = refusal::reason;
        return BAD_KEY.refuse(cause);
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "body";
    }
}
