package dev.typebridge.internal.builtin.convention;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a convention refuses a value. */
enum ConventionReason implements Reason {
    NOT_FOUND;

    @Override
    public Code code() {
        return Code.NOT_FOUND;
    }

    @Override
    public String family() {
        return "convention";
    }
}
