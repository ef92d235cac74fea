package dev.typebridge.internal.jpa;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a look-up refuses an id. */
enum LookupReason implements Reason {
    NOT_FOUND;

    @Override
    public Code code() {
        return Code.NOT_FOUND;
    }

    @Override
    public String family() {
        return "lookup";
    }
}
