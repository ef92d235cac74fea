package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.Storage;

/** An {@code Object} or a {@link Storage}, where the names alone decide which maps and lists there are. */
public final class UntypedShape extends Shape {

    /** The shape of everything inside an untyped value. */
    public static final UntypedShape PART = new UntypedShape(new Basis(TypeRef.of(Object.class), false, null));

    UntypedShape(Basis basis) {
        super(basis);
    }

    public boolean isStorage() {
        return boxed() == Storage.class;
    }

    @Override
    public boolean hasEmptyValue() {
        return isStorage() || super.hasEmptyValue();
    }
}
