package dev.typebridge.internal.el;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.application.CurrentServices;
import jakarta.el.ELClass;
import jakarta.el.ELContext;
import jakarta.el.TypeConverter;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Coerces through the converters wherever the language itself cannot, or would overlook a type argument or a format. */
public final class CoercingResolver extends TypeConverter {

    private final Signatures signatures = new Signatures();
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
        Assignment assignment = Assignment.take(context);
        Coercion coercion = new Coercion(context, this::converters);
        if (value == null || coercion.isAskingOthers()) {
            return null;
        }
        TypeRef<?> property =
                assignment == null ? null : signatures.property(assignment.owner(), assignment.property(), target);
        boolean converts = coercion.isStandard(value, target)
                ? property != null && coercion.needsMore(value, property, target)
                : coercion.isOurs(value, property != null ? property : TypeRef.of(target));
        if (!converts) {
            return null;
        }
        T result = (T)
                (property != null
                        ? Assignment.convert(value, property, coercion)
                        : coercion.convert(value, TypeRef.of(target)));
        context.setPropertyResolved(true);
        return result;
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, @Nullable Object base, @Nullable Object property) {
        Assignment.note(context, base, property);
        return null;
    }

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, @Nullable Object property) {
        Assignment.take(context);
        return null;
    }

    @Override
    public void setValue(ELContext context, @Nullable Object base, @Nullable Object property, @Nullable Object value) {
        Assignment.take(context);
    }

    /** The standard resolvers choose a method without asking any other resolver whether an argument can be coerced. */
    @Override
    public @Nullable Object invoke(
            ELContext context,
            @Nullable Object base,
            @Nullable Object method,
            Class<?> @Nullable [] types,
            @Nullable Object @Nullable [] arguments) {
        Assignment.take(context);
        if (base == null
                || method == null
                || arguments == null
                || arguments.length == 0
                || namesAMethod(types, arguments)) {
            return null;
        }
        if (context.getContext(MethodCall.class) == arguments) {
            // This very array is what was converted below.
            return null;
        }
        Class<?> owner = base instanceof ELClass type ? type.getKlass() : base.getClass();
        Coercion coercion = new Coercion(context, this::converters);
        return new MethodCall(signatures.named(owner, method.toString()), Arrays.asList(arguments), coercion)
                .convert()
                .map(converted -> invoke(context, base, method, converted))
                .orElse(null);
    }

    /** Where an expression names no types, Expressly passes null, and Tomcat's implementation the arguments' classes. */
    private static boolean namesAMethod(@Nullable Class<?> @Nullable [] types, @Nullable Object[] arguments) {
        return types != null
                && !Arrays.equals(
                        types,
                        Stream.of(arguments)
                                .map(argument -> argument == null ? null : argument.getClass())
                                .toArray());
    }

    /** Names the parameters, lest another overload be chosen. For varargs, implementations disagree on how to. */
    private static @Nullable Object invoke(
            ELContext context, Object base, Object method, MethodCall.Converted converted) {
        Executable chosen = converted.method().executable();
        Object[] arguments = converted.arguments().toArray();
        context.putContext(MethodCall.class, arguments);
        return context.getELResolver()
                .invoke(context, base, method, chosen.isVarArgs() ? null : chosen.getParameterTypes(), arguments);
    }
}
