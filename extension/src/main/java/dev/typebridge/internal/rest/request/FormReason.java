package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** What a response says about a form's fields and parts. */
enum FormReason implements Reason {
    TOO_MANY_VALUES(Code.LIMIT),
    TOO_MUCH_TEXT(Code.LIMIT),
    PART_HEADERS_TOO_LONG(Code.LIMIT),
    MALFORMED_PART(Code.INVALID),
    ENCODED_PART(Code.INVALID);

    private final Code code;

    FormReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "form";
    }
}
