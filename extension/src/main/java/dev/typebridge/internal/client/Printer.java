package dev.typebridge.internal.client;

import org.jspecify.annotations.Nullable;

/** Gives the one text that a client takes for an argument. */
interface Printer {

    @Nullable
    String print(@Nullable Object argument);
}
