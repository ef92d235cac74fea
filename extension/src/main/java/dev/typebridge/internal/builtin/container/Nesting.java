package dev.typebridge.internal.builtin.container;

import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/** Holds a value to {@code limits.depth} where its type sets no bound, so that a container that holds itself is refused. */
record Nesting(ElementConverter inner, Limits limits) implements ElementConverter {

    /** The count cannot be an argument, since the way down may lead through an application's converters. */
    private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[] {1});

    @Override
    public @Nullable Object convert(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Number) {
            return inner.convert(value);
        }
        int[] depth = DEPTH.get();
        boolean nests = value instanceof Iterable<?> || Types.isContainer(value.getClass());
        // Other values are let one level further: they end the descent, unless a converter opens them.
        if (depth[0] - (nests ? 0 : 1) >= limits.depth()) {
            throw GeneralReason.TOO_DEEP.refuse(limits.depth());
        }
        depth[0]++;
        try {
            return inner.convert(value);
        } finally {
            depth[0]--;
        }
    }
}
