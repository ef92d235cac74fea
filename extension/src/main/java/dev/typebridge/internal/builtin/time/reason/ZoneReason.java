package dev.typebridge.internal.builtin.time.reason;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Reason;

/** Why a zone, an offset, or a time in a zone is refused. */
public enum ZoneReason implements Reason {
    NOT_A_ZONE(Code.INVALID),
    MISSPELT_ZONE(Code.INVALID),
    ABBREVIATION(Code.AMBIGUOUS),
    NOT_AN_OFFSET(Code.INVALID),
    NO_SUCH_OFFSET(Code.OUT_OF_RANGE),
    OFFSET_VARIES(Code.AMBIGUOUS),
    NEEDS_OFFSET(Code.AMBIGUOUS),
    ZONE_NOT_SET(Code.AMBIGUOUS),
    WRONG_OFFSET(Code.INVALID),
    OUT_OF_SEASON(Code.INVALID),
    SKIPPED_TIME(Code.INVALID),
    REPEATED_TIME(Code.AMBIGUOUS);

    private final Code code;

    ZoneReason(Code code) {
        this.code = code;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public String family() {
        return "zone";
    }
}
