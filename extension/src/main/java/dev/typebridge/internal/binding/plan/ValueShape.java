package dev.typebridge.internal.binding.plan;

/** A leaf: a value that is converted as a whole, and that no path leads into. */
public final class ValueShape extends Shape {

    /** Why the type is a leaf. */
    public enum Kind {
        /** It has no members to bind. */
        PLAIN,
        /** It has members, but setting them would get around the converter that the application wants used. */
        GUARDED,
        /** An {@code EntityPart} or an {@code InputStream}, which is taken as it is. */
        FILE
    }

    private final Kind kind;

    ValueShape(Basis basis, Kind kind) {
        super(basis);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
