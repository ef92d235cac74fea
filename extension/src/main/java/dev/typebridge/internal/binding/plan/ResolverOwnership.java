package dev.typebridge.internal.binding.plan;

import dev.typebridge.DeclarationException;
import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.member.BeanIntrospector;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.ResolvedMembers;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which members of one target are an argument resolver's. */
final class ResolverOwnership {

    /** The value of {@code ArgumentResolver.SLOT}, whose class needs the REST API. */
    private static final String MARKER = "X-Typebridge-Argument";

    private final DefaultConverters view;
    private final ResolvedMembers resolved;

    /** A setting is no request, and its value may be needed to create the very resolver that would be asked. */
    ResolverOwnership(TypeRef<?> target, DefaultConverters view) {
        this.view = view;
        this.resolved = target.annotation(Setting.class).isPresent() ? ResolvedMembers.NONE : ResolvedMembers.of(view);
    }

    /**
     * Gives a property as its resolver is to see it, or null if it has none. As with {@code @NotBound}, an annotation on
     * anything that is named like the property counts.
     *
     * @throws DeclarationException if a resolver's annotation is there, but its value would not fit
     */
    @Nullable
    Property claim(Property property, BeanIntrospector anatomy) {
        if (owns(property.type())) {
            return property;
        }
        TypeRef<?> owned = anatomy.namesakes(property.name())
                .filter(this::owns)
                .findFirst()
                .orElse(null);
        if (owned == null) {
            return null;
        }
        if (!owned.type().equals(property.type().type())) {
            throw new DeclarationException(
                    "An ArgumentResolver builds the " + owned + " of this name, but it is set as " + property.type()
                            + ", so clients would supply it. Declare both alike, or mark it @NotBound.");
        }
        return new Property(
                property.name(), owned, property.reader(), property.writer(), false, property.input(), null);
    }

    private boolean owns(TypeRef<?> member) {
        return member.annotations().stream().anyMatch(ResolverOwnership::isMarker) || resolved.include(member, view);
    }

    private static boolean isMarker(Annotation annotation) {
        return Source.of(annotation) == Source.HEADER
                && MARKER.equalsIgnoreCase((String) ForeignTypes.valueOf(annotation));
    }

    /** Gives a type's converter from text, unless that would hand the text to a constructor's parameter that is owned. */
    @Nullable
    TextConverter textConverterOf(TypeRef<?> type) {
        TextConverter converter = TextConverter.find(type, view);
        return converter != null && reachesOwned(type, new HashSet<>()) ? null : converter;
    }

    /** Gives the converter for the keys of a map, which have no other way to be read than from one text. */
    @Nullable
    TextConverter keyConverterOf(TypeRef<?> key) {
        TextConverter converter = TextConverter.find(key, view);
        if (converter != null && reachesOwned(key, new HashSet<>())) {
            throw new DeclarationException("An ArgumentResolver builds what " + key
                    + " holds, but as the key of a map clients would supply it. Use another key.");
        }
        return converter;
    }

    private boolean reachesOwned(TypeRef<?> type, Set<TypeRef<?>> seen) {
        Class<?> raw = type.rawType();
        ResolvedConverter converter =
                Targets.hasMembers(type) && seen.add(type) ? view.find(new TypePair(Types.STRING, type)) : null;
        if (converter == null || converter.step().isChosenByApplication()) {
            return false;
        }
        if (raw == Optional.class || Targets.isList(raw)) {
            return reachesOwned(Targets.elementOf(type), seen);
        }
        if (Map.class.isAssignableFrom(raw)) {
            return reachesOwned(type.typeArgument(Map.class, 0), seen)
                    || reachesOwned(type.typeArgument(Map.class, 1), seen);
        }
        BeanIntrospector anatomy = anatomyOf(type);
        List<Property> parameters = anatomy == null ? List.of() : anatomy.parameters();
        return anatomy != null
                && parameters.size() == 1
                && (claim(parameters.get(0), anatomy) != null
                        || reachesOwned(parameters.get(0).type(), seen));
    }

    private static @Nullable BeanIntrospector anatomyOf(TypeRef<?> type) {
        try {
            return new BeanIntrospector(type);
        } catch (DeclarationException noObject) {
            return null;
        }
    }
}
