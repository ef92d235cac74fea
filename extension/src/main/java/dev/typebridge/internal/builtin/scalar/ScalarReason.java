package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a single value is refused. */
enum ScalarReason implements Reason {
    NOT_BOOLEAN(Code.INVALID),
    NOT_ONE_CHARACTER(Code.INVALID),
    WIDE_CHARACTER(Code.OUT_OF_RANGE),
    NOT_UUID(Code.INVALID),
    NOT_LOCALE(Code.INVALID),
    UNKNOWN_LANGUAGE(Code.INVALID),
    UNKNOWN_REGION(Code.INVALID),
    NOT_CURRENCY(Code.INVALID),
    SHARED_CURRENCY_SIGN(Code.AMBIGUOUS),
    NOT_CHARSET(Code.INVALID),
    NOT_URI(Code.INVALID),
    NOT_URL(Code.INVALID),
    NOT_PATH(Code.INVALID),
    NOT_PATTERN(Code.INVALID),
    NOT_PROPERTIES(Code.INVALID),
    REPEATED_KEY(Code.AMBIGUOUS),
    NOT_UNICODE(Code.LOSSY),
    NOT_A_TYPE(Code.INVALID),
    NOT_A_LOCATION(Code.INVALID),
    NO_SUCH_RESOURCE(Code.NOT_FOUND);

    private final Code code;

    ScalarReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "scalar";
    }
}
