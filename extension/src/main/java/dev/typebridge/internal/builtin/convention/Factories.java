package dev.typebridge.internal.builtin.convention;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.scalar.enums.Enums;
import dev.typebridge.internal.message.Phrase;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.StaticFactoryFirst;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes an application's type with one of its static methods or constructors. Between equals it chooses none. */
final class Factories implements ConverterFactory {

    private static final List<String> NAMES = List.of("valueOf", "of", "from", "fromString", "parse");

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        Creation creation = choose(source, target, context);
        if (creation == null || !target.rawType().isEnum() || source.rawType() != String.class) {
            return creation;
        }
        Optional<Phrase> choices = Enums.choicesOf(target.rawType());
        return choices.isEmpty()
                ? creation
                : new MethodConverter(creation.member(), text -> {
                    try {
                        return creation.convert(text);
                    } catch (IllegalArgumentException unknown) {
                        Budget.charge(Weights.STACK_TRACE);
                        throw Refusal.because(unknown).unlessBetter(() -> choices);
                    }
                });
    }

    static @Nullable Creation choose(TypeRef<?> source, TypeRef<?> target, Context context) {
        List<Creator> all = Creator.of(target);
        if (all.isEmpty()) {
            return null;
        }
        CreatorCandidates candidates = new CreatorCandidates(source, target, context);
        if (source.rawType() == String.class) {
            for (Predicate<Creator> kind : restOrder(target)) {
                List<Creator> found = only(all, kind.and(Creator::isPublicAndTakesString));
                if (!found.isEmpty()) {
                    return candidates.call(found.get(0));
                }
            }
        }
        WrapperTypes shape = new WrapperTypes(target.rawType());
        List<Creator> named = new ArrayList<>();
        for (String name : NAMES) {
            List<Creator> methods = only(all, creator -> creator.isMethod(name) && shape.offers(creator));
            if (candidates.anyTakesSource(methods)) {
                return candidates.nearest(methods);
            }
            named.addAll(methods);
        }
        // An entity's constructor would answer an id with a new, empty entity.
        List<Creator> finders = only(all, creator -> creator.isMethod(Creator.finderName(target.rawType())));
        if (candidates.anyTakesSource(finders)) {
            return candidates.nearest(finders);
        }
        if (!finders.isEmpty() && !Types.isContainer(source.rawType())) {
            return candidates.onlyConvertible(finders);
        }
        List<Creator> constructors = only(all, creator -> creator.isConstructor() && shape.offers(creator));
        if (candidates.anyTakesSource(constructors)) {
            return candidates.nearest(constructors);
        }
        named.addAll(constructors);
        return candidates.onlyConvertible(only(named, creator -> shape.wraps(source, creator)));
    }

    private static List<Predicate<Creator>> restOrder(TypeRef<?> target) {
        Predicate<Creator> valueOf = creator -> creator.isMethod("valueOf");
        Predicate<Creator> fromString = creator -> creator.isMethod("fromString");
        if (target.rawType().isEnum()) {
            return List.of(fromString, valueOf);
        }
        return target.annotation(StaticFactoryFirst.class).isPresent()
                ? List.of(valueOf, fromString, Creator::isConstructor)
                : List.of(Creator::isConstructor, valueOf, fromString);
    }

    private static List<Creator> only(List<Creator> creators, Predicate<Creator> test) {
        return creators.stream().filter(test).toList();
    }
}
