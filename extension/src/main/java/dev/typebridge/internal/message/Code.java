package dev.typebridge.internal.message;

/** The kinds of bad input. Clients program against their texts. */
public enum Code {
    INVALID("invalid"),
    AMBIGUOUS("ambiguous"),
    LOSSY("lossy"),
    OUT_OF_RANGE("out-of-range"),
    REQUIRED("required"),
    LIMIT("limit"),
    UNKNOWN("unknown"),
    NOT_FOUND("not-found");

    private final String text;

    Code(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
