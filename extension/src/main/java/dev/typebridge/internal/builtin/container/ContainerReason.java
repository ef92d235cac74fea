package dev.typebridge.internal.builtin.container;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a container is refused as a whole. */
enum ContainerReason implements Reason {
    UNCLOSED_QUOTE(Code.INVALID),
    TEXT_AFTER_QUOTE(Code.AMBIGUOUS),
    PARTLY_QUOTED(Code.AMBIGUOUS),
    GROUPED_NUMBER(Code.AMBIGUOUS),
    SEVERAL_VALUES(Code.LOSSY),
    KEYS_COLLIDE(Code.LOSSY),
    MISSING_ITEM(Code.LOSSY),
    NOT_SORTABLE(Code.INVALID);

    private final Code code;

    ContainerReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "container";
    }
}
