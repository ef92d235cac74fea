package dev.typebridge.internal.binding;

import dev.typebridge.bind.BindingValidator;
import java.util.function.Supplier;

/** A validator and the type that it checks. The supplier is asked at each use, so it may stand for a scoped bean. */
public record TypedValidator(Class<?> type, Supplier<? extends BindingValidator<?>> validator) {}
