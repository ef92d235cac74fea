package dev.typebridge.internal.builtin.scalar.mask;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why masked text is refused. */
enum MaskReason implements Reason {
    MISMATCH(Code.INVALID);

    private final Code code;

    MaskReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "mask";
    }
}
