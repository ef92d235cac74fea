package dev.typebridge.internal.binding.plan;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Required;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.member.BeanIntrospector;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.binding.member.JsonMarks;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.message.Suggestions;
import dev.typebridge.internal.text.SpringLeftovers;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the members of one record or bean. */
final class MemberPlanner {

    private final Planner planner;
    private final ObjectShape owner;
    private final Selection selection;
    private final List<Member> members = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Property> resolved = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    MemberPlanner(Planner planner, ObjectShape owner, Selection selection) {
        this.planner = planner;
        this.owner = owner;
        this.selection = selection;
    }

    void plan(BeanIntrospector anatomy) {
        List<Property> parameters = anatomy.parameters();
        List<Property> writable = writable(anatomy);
        List<Property> held = held(anatomy);
        MemberNames spellings = new MemberNames(
                Stream.of(parameters, writable, held)
                        .flatMap(List::stream)
                        .filter(property -> !property.withheld())
                        .toList(),
                anatomy,
                owner.boxed(),
                planner.view().settings().naming());
        List<ObjectShape.Argument> arguments = new ArrayList<>();
        for (Property parameter : parameters) {
            Member member = add(parameter, anatomy, spellings, false);
            Property filled = resolved.stream()
                    .filter(owned -> owned.name().equals(parameter.name()))
                    .findFirst()
                    .orElse(parameter);
            arguments.add(new ObjectShape.Argument(
                    filled, member, member == null ? nothing(parameter.type()) : member.shape()::absent));
        }
        writable.forEach(property -> add(property, anatomy, spellings, false));
        held.forEach(property -> add(property, anatomy, spellings, true));
        owner.complete(arguments, members, resolved, warnings);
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

    private List<Property> writable(BeanIntrospector anatomy) {
        List<Property> all = new ArrayList<>();
        for (String name : anatomy.writableNames()) {
            try {
                all.add(anatomy.writable(name));
            } catch (DeclarationException e) {
                if (selection.within(List.of(name)) != null) {
                    names.add(name);
                    report(name, e.getMessage());
                }
            }
        }
        return all;
    }

    /** Gives the properties without a setter that {@code @BindName} opens, and speaks up about the others. */
    private List<Property> held(BeanIntrospector anatomy) {
        List<Property> opened = new ArrayList<>();
        for (Property property : anatomy.readOnly()) {
            TypeRef<?> type = property.type();
            if (type.annotation(BindName.class).isPresent()) {
                opened.add(property);
            } else if (type.annotation(Required.class).isPresent()) {
                report(property.name(), "It is @Required, but binding cannot set it. Give it a public setter.");
            } else if (selection.isAll() && anatomy.isTakenByBuilder(property)) {
                warn(
                        property,
                        "Only the builder sets it, but binding calls the constructor. Give it a setter, or mark it @NotBound.");
            } else if (selection.isAll() && owner.text() == null && couldBeFilled(type)) {
                warn(
                        property,
                        "It has a getter and no setter, so what a client sends for it is not bound. To have it filled,"
                                + " mark it @BindName(\"" + property.name() + "\"); to keep it closed, @NotBound.");
            }
        }
        return opened;
    }

    private boolean couldBeFilled(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return Collection.class.isAssignableFrom(raw)
                || Map.class.isAssignableFrom(raw)
                || (Targets.isApplicationClass(raw) && !raw.isRecord() && Targets.isObject(type, planner.view()));
    }

    private @Nullable Member add(Property property, BeanIntrospector anatomy, MemberNames spellings, boolean held) {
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
        List<String> read = spellings.of(property);
        List<String> selectable =
                Stream.concat(read.stream(), Stream.of(property.name())).toList();
        names.addAll(selectable);
        Selection inner = selection.within(selectable);
        if (inner == null) {
            return null;
        }
        if (origins.size() > 1) {
            report(property.name(), "It has the annotations of several sources. Keep one.");
        }
        try {
            Shape shape = planner.shape(property.type(), inner);
            Member member = new Member(
                    members.size(),
                    read,
                    spellings.declared(property),
                    held ? HeldValues.opened(property, shape, owner.boxed()) : property,
                    shape,
                    origins.isEmpty() ? null : Source.of(origins.get(0)),
                    ForeignTypes.defaultValue(property.type().annotations()).orElse(null),
                    property.type().annotation(Required.class).isPresent(),
                    held);
            spellings
                    .problemOf(property)
                    .ifPresentOrElse(problem -> report(property.name(), problem), () -> checkName(member));
            if (selection.isAll() && owner.text() == null) {
                JsonMarks.guard(property)
                        .ifPresent(
                                mark -> warn(
                                        property,
                                        mark
                                                + " does not keep binding from setting it. If clients are not to set it, mark it @NotBound too; if they may, list it in \"only\"."));
            }
            SpringLeftovers.on(property.type()).forEach(warning -> warn(property, warning));
            MemberDefaults.problemOf(member, planner.view()).ifPresent(problem -> report(property.name(), problem));
            members.add(member);
            return member;
        } catch (DeclarationException e) {
            if (anatomy.canDoWithout(property)) {
                warn(property, "It is not bound. " + e.getMessage() + " If that is meant, mark it @NotBound.");
                return null;
            }
            report(
                    property.name(),
                    e.getMessage()
                            + " If clients are not to set it, mark it @NotBound, or list the other members in \"only\".");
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

    private void warn(Property property, String doubt) {
        warnings.add(owner.boxed().getName() + "." + property.name() + ": " + doubt);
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
