package dev.typebridge.internal.el;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.application.CurrentServices;
import jakarta.el.ELContext;
import jakarta.el.TypeConverter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Coerces through the converters wherever the language itself cannot, so that no working expression changes. */
public final class CoercingResolver extends TypeConverter {

    private volatile @Nullable Converters converters;

    /** For Faces and JSP, whose resolvers are made before CDI need be ready. */
    public CoercingResolver() {}

    public CoercingResolver(Converters converters) {
        this.converters = converters;
    }

    private Converters converters() {
        Converters known = converters;
        if (known == null) {
            known = CurrentServices.get().converters();
            converters = known;
        }
        return known;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T convertToType(ELContext context, @Nullable Object value, Class<T> target) {
        Coercion coercion = new Coercion(context, this::converters);
        if (value == null
                || coercion.isAskingOthers()
                || coercion.isStandard(value, target)
                || !coercion.isOurs(value, TypeRef.of(target))) {
            return null;
        }
        T result = (T) coercion.convert(value, TypeRef.of(target));
        context.setPropertyResolved(true);
        return result;
    }

    /** The standard resolvers choose a method without asking any other resolver whether an argument can be coerced. */
    @Override
    public @Nullable Object invoke(
            ELContext context,
            @Nullable Object base,
            @Nullable Object method,
            Class<?> @Nullable [] types,
            @Nullable Object @Nullable [] arguments) {
        if (base == null || method == null || types != null || arguments == null || arguments.length == 0) {
            return null;
        }
        Call call =
                new Call(base, method.toString(), Arrays.asList(arguments), new Coercion(context, this::converters));
        return call.convertedArguments()
                .map(converted -> context.getELResolver().invoke(context, base, method, null, converted.toArray()))
                .orElse(null);
    }
}
