package dev.typebridge.internal.rest.problem;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** What a response says about a request as a whole. */
public enum RestReason implements Reason {
    ONE_INVALID(Code.INVALID),
    SEVERAL_INVALID(Code.INVALID),
    BODY_TOO_LARGE(Code.LIMIT),
    TOO_MANY_FIELDS(Code.LIMIT),
    MALFORMED_FORM(Code.INVALID),
    MALFORMED_MULTIPART(Code.INVALID),
    MALFORMED_TEXT(Code.INVALID),
    UNKNOWN_CHARSET(Code.INVALID),
    NOT_A_FORM(Code.INVALID),
    COMPRESSED(Code.INVALID),
    UNREADABLE(Code.INVALID);

    private final Code code;

    RestReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "rest";
    }
}
