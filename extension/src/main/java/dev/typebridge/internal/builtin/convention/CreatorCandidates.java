package dev.typebridge.internal.builtin.convention;

import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks, among creators of one rank, the one for a source type. */
record CreatorCandidates(TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context) {

    boolean anyTakesSource(List<Creator> creators) {
        return creators.stream().anyMatch(creator -> creator.takes(Types.boxed(source)));
    }

    /** Takes the overload that the compiler would: the one whose parameter all the others accept as well. */
    @Nullable
    Creation nearest(List<Creator> creators) {
        List<Creator> fitting = creators.stream()
                .filter(creator -> creator.takes(Types.boxed(source)))
                .toList();
        return fitting.stream()
                .filter(creator -> fitting.stream().allMatch(other -> other.takes(Types.boxed(creator.parameter()))))
                .findFirst()
                .map(this::call)
                .orElse(null);
    }

    /** Takes the first whose argument the source converts to, unless it also converts to an argument of another type. */
    @Nullable
    Creation onlyConvertible(List<Creator> creators) {
        Map<Class<?>, Creation> byParameter = new HashMap<>();
        for (Creator creator : creators) {
            Creation creation = call(creator);
            if (creation != null) {
                byParameter.putIfAbsent(Types.boxed(creator.parameter()), creation);
            }
        }
        return byParameter.size() == 1 ? byParameter.values().iterator().next() : null;
    }

    /** Gives null if the source does not convert to the argument, or only by way of the target itself. */
    @Nullable
    Creation call(Creator creator) {
        TypeRef<?> parameter = creator.parameter();
        boolean finds = creator.isMethod(Creator.finderName(target.rawType()));
        boolean asItIs = creator.takes(Types.boxed(source))
                && parameter.annotations().isEmpty()
                && parameter.type() instanceof Class<?>;
        if (asItIs) {
            return new Creation(Invoker.of(creator.executable()), parameter, value -> value, finds);
        }
        // Boxed, so that blank text is no value rather than a missing primitive.
        TypeRef<?> argument = parameter.rawType().isPrimitive() || isTextFor(parameter)
                ? TypeRef.of(isTextFor(parameter) ? String.class : Types.boxed(parameter))
                        .withAnnotations(parameter.annotations())
                : parameter;
        return context.find(source, argument)
                .filter(converter -> !ConverterTraits.of(converter).isPending())
                .map(converter -> new Creation(Invoker.of(creator.executable()), parameter, converter, finds))
                .orElse(null);
    }

    private boolean isTextFor(TypeRef<?> parameter) {
        return source.rawType() == String.class && parameter.rawType() == CharSequence.class;
    }
}
