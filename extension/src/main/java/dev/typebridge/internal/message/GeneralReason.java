package dev.typebridge.internal.message;

/** Reasons that belong to no one type. */
public enum GeneralReason implements Reason {
    INVALID(Code.INVALID),
    REQUIRED(Code.REQUIRED),
    TEXT_TOO_LONG(Code.LIMIT),
    TOO_MANY_ITEMS(Code.LIMIT),
    TOO_MANY_VALUES(Code.LIMIT),
    TOO_DEEP(Code.LIMIT);

    private final Code code;

    GeneralReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "general";
    }
}
