package dev.typebridge.internal.config;

import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A place that asks for a {@link Setting}.
 *
 * @param declared its type, with all of its annotations
 * @param member the field, or the constructor or method
 * @param position the index of a parameter
 * @param bean the class of the bean, which may have inherited the member
 * @param place how messages name it
 */
public record SettingPoint(
        Setting setting,
        TypeRef<?> declared,
        java.lang.reflect.Member member,
        int position,
        Class<?> bean,
        String place) {

    String key() {
        return setting.value();
    }

    Optional<String> defaultText() {
        return Optional.of(setting.defaultValue()).filter(text -> !text.equals(Setting.NO_DEFAULT));
    }

    /** Tells whether the value is wanted at each call, rather than once. */
    boolean isDeferred() {
        return declared.rawType() == Supplier.class || declared.rawType() == jakarta.inject.Provider.class;
    }

    /** Gives the value in the form that is declared. */
    Object wrap(Supplier<Object> value) {
        jakarta.inject.Provider<Object> provider = value::get;
        return !isDeferred() ? value.get() : declared.rawType() == Supplier.class ? value : provider;
    }

    /** Gives the type of the value. */
    TypeRef<?> type() {
        return isDeferred()
                ? Types.annotate(declared.typeArgument(declared.rawType(), 0), declared.annotations())
                : declared;
    }
}
