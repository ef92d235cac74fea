package dev.typebridge.internal.binding.plan;

import dev.typebridge.DeclarationException;
import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.member.Anatomy;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.engine.Pair;
import dev.typebridge.internal.engine.Resolved;
import dev.typebridge.internal.engine.ResolvedMembers;
import dev.typebridge.internal.engine.View;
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

    private final View view;
    private final ResolvedMembers resolved;

    /** A setting is no request, and its value may be needed to create the very resolver that would be asked. */
    ResolverOwnership(TypeRef<?> target, View view) {
        this.view = view;
        this.resolved = target.annotation(Setting.class).isPresent() ? ResolvedMembers.NONE : ResolvedMembers.of(view);
    }

    boolean owns(TypeRef<?> member) {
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

    private boolean reachesOwned(TypeRef<?> type, Set<TypeRef<?>> seen) {
        Class<?> raw = type.rawType();
        Resolved converter =
                Targets.hasMembers(type) && seen.add(type) ? view.find(new Pair(Types.STRING, type)) : null;
        if (converter == null || converter.step().isChosenByApplication()) {
            return false;
        }
        if (raw == Optional.class || Targets.isList(raw)) {
            return reachesOwned(Targets.elementOf(type), seen);
        }
        if (Map.class.isAssignableFrom(raw)) {
            return reachesOwned(type.typeArgument(Map.class, 1), seen);
        }
        List<Property> parameters = parametersOf(type);
        return parameters.size() == 1
                && (owns(parameters.get(0).type())
                        || reachesOwned(parameters.get(0).type(), seen));
    }

    private static List<Property> parametersOf(TypeRef<?> type) {
        try {
            return new Anatomy(type).parameters();
        } catch (DeclarationException noObject) {
            return List.of();
        }
    }
}
