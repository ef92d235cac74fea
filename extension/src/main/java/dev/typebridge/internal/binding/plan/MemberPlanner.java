package dev.typebridge.internal.binding.plan;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.member.BeanIntrospector;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.message.Suggestions;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plans the members of one record or bean. */
final class MemberPlanner {

    private final Planner planner;
    private final ObjectShape owner;
    private final Selection selection;
    private final List<Member> members = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Property> resolved = new ArrayList<>();

    MemberPlanner(Planner planner, ObjectShape owner, Selection selection) {
        this.planner = planner;
        this.owner = owner;
        this.selection = selection;
    }

    void plan(BeanIntrospector anatomy) {
        List<ObjectShape.Argument> arguments = new ArrayList<>();
        for (Property parameter : anatomy.parameters()) {
            Member member = add(parameter, anatomy);
            Property filled = resolved.stream()
                    .filter(owned -> owned.name().equals(parameter.name()))
                    .findFirst()
                    .orElse(parameter);
            arguments.add(new ObjectShape.Argument(
                    filled, member, member == null ? nothing(parameter.type()) : member.shape()::absent));
        }
        for (String name : anatomy.writableNames()) {
            try {
                add(anatomy.writable(name), anatomy);
            } catch (DeclarationException e) {
                if (selection.within(List.of(name)) != null) {
                    names.add(name);
                    report(name, e.getMessage());
                }
            }
        }
        owner.complete(arguments, members, resolved);
        for (String path : selection.without(names)) {
            planner.report(
                    owner.boxed().getName(),
                    "\"only\" lists \"" + path + "\", which is no member that can be bound. "
                            + Suggestions.nearest(path, names)
                                    .map(near -> "Did you mean \"" + near + "\"?")
                                    .orElse("Choose from "
                                            + names.stream().distinct().toList() + "."));
        }
        if (names.isEmpty() && arguments.isEmpty() && !owner.boxed().isRecord()) {
            planner.report(
                    owner.boxed().getName(),
                    "It has nothing to bind. Give it public setters, public fields or constructor parameters, or write"
                            + " a converter from String for it.");
        }
    }

    private @Nullable Member add(Property property, BeanIntrospector anatomy) {
        if (property.withheld()) {
            return null;
        }
        try {
            Property owned = planner.ownership().claim(property, anatomy);
            if (owned != null) {
                names.add(property.name());
                resolved.add(owned);
                return null;
            }
        } catch (DeclarationException e) {
            names.add(property.name());
            report(property.name(), e.getMessage());
            return null;
        }
        List<Annotation> origins = property.type().annotations().stream()
                .filter(annotation -> Source.of(annotation) != null)
                .toList();
        String name = origins.isEmpty() ? property.name() : (String) ForeignTypes.valueOf(origins.get(0));
        names.addAll(List.of(name, property.name()));
        Selection inner = selection.within(List.of(name, property.name()));
        if (inner == null) {
            return null;
        }
        if (origins.size() > 1) {
            report(property.name(), "It has the annotations of several sources. Keep one.");
        }
        try {
            Member member = new Member(
                    members.size(),
                    name,
                    property,
                    planner.shape(property.type(), inner),
                    origins.isEmpty() ? null : Source.of(origins.get(0)),
                    ForeignTypes.defaultValue(property.type().annotations()).orElse(null));
            checkName(member);
            checkDefault(member);
            members.add(member);
            return member;
        } catch (DeclarationException e) {
            report(property.name(), e.getMessage() + " If clients are not to set it, mark it @NotBound.");
            return null;
        }
    }

    private void checkName(Member member) {
        for (Member other : members) {
            if (other.name().equals(member.name()) && !other.hasFixedName() && !member.hasFixedName()) {
                report(
                        member.property().name(),
                        "It is called \"" + member.name() + "\", as "
                                + other.property().name() + " is. Give one of them another name.");
            }
        }
    }

    private void checkDefault(Member member) {
        String text = member.defaultText();
        if (text == null || (Whitespace.isBlank(text) && !member.shape().isPrimitive())) {
            return;
        }
        String problem = problemOf(text, member.shape());
        if (problem != null) {
            report(
                    member.property().name(),
                    "@DefaultValue(" + Excerpt.of(text) + ") " + problem + ". Correct it or remove it.");
        }
    }

    private @Nullable String problemOf(String text, Shape shape) {
        TextConverter converter = shape.text();
        if (converter == null) {
            return "cannot be read, since there is no converter from String to " + shape.type();
        }
        try {
            ResolvedConverter resolved = converter.in(planner.view());
            if (converter.takesRepeatedValues()) {
                resolved.convertRepeated(List.of(text));
            } else {
                resolved.convert(text);
            }
            return null;
        } catch (Refusal refusal) {
            return "cannot be read as " + shape.type() + ": " + refusal.reason(Locale.ENGLISH);
        } catch (DeclarationException mistake) {
            throw mistake;
        } catch (RuntimeException notNow) {
            // The application's converter may need a request, and there is none yet.
            return null;
        }
    }

    private void report(String property, @Nullable String problem) {
        planner.report(owner.boxed().getName() + "." + property, String.valueOf(problem));
    }

    /** Gives what a parameter gets that binding leaves alone. */
    private static Supplier<@Nullable Object> nothing(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        Function<List<@Nullable Object>, Object> list =
                Targets.isList(raw) ? Containers.collection(raw, Targets.elementOf(type)) : null;
        if (list != null) {
            return () -> list.apply(new ArrayList<>());
        }
        Containers.MapMaker map =
                Map.class.isAssignableFrom(raw) ? Containers.map(raw, type.typeArgument(Map.class, 0)) : null;
        if (map != null) {
            return () -> map.make(false);
        }
        Object constant = Types.nothing(raw);
        return () -> constant;
    }
}
