package dev.typebridge.internal.builtin.scalar.enums;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a choice is refused. */
enum EnumReason implements Reason {
    NOT_ALLOWED(Code.INVALID),
    NEARLY_ALLOWED(Code.INVALID),
    AND_MORE(Code.INVALID),
    NONE_ALLOWED(Code.INVALID),
    SEVERAL_FIT(Code.AMBIGUOUS);

    private final Code code;

    EnumReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "enum";
    }
}
