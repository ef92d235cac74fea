package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyMember.MemberRole;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.type.Types;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeDeserializer;
import jakarta.json.bind.annotation.JsonbTypeSerializer;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties of one class, by their names in JSON. */
final class JsonbBean {

    private static final List<Class<? extends Annotation>> CUSTOM_FORMS =
            List.of(JsonbTypeAdapter.class, JsonbTypeSerializer.class, JsonbTypeDeserializer.class);

    /**
     * One property.
     *
     * @param reader null if it has neither getter nor field
     * @param isCustom whether an annotation gives it a form that is the provider's business alone
     */
    record Part(
            TypeRef<?> type, @Nullable Function<Object, @Nullable Object> reader, boolean isCustom, Formats formats) {}

    private final Class<?> raw;
    private final List<TypeRef<?>> supertypes;
    private final boolean custom;
    private final PartNames incoming;
    private final PartNames outgoing;

    JsonbBean(TypeRef<?> type, Naming naming) {
        this.raw = type.rawType();
        List<Class<?>> hierarchy = Types.hierarchy(raw);
        this.supertypes = hierarchy.stream()
                .filter(each -> each == raw || !each.isInterface() || !Types.isJdk(each))
                .<TypeRef<?>>map(TypeRef::of)
                .toList();
        this.custom = has(hierarchy, CUSTOM_FORMS);
        this.incoming = new PartNames(naming);
        this.outgoing = new PartNames(naming);
        Map<String, List<AnnotatedElement>> members = new LinkedHashMap<>();
        hierarchy.stream().filter(owner -> !Types.isJdk(owner)).forEach(owner -> collect(owner, members));
        // A creator, or a strategy that is not known, may fill a field that has no setter.
        boolean fillsAnyField = !naming.isKnown() || !isFilledBySetters();
        members.forEach((name, found) -> {
            List<AnnotatedElement> setting = found.stream()
                    .filter(member -> raw.isRecord() || !isGetter(member))
                    .toList();
            List<AnnotatedElement> getting = found.stream()
                    .filter(member -> member instanceof Field || isGetter(member))
                    .toList();
            if (setting.stream()
                    .anyMatch(member -> !isGetter(member) && (fillsAnyField || isSettable(member, naming)))) {
                incoming.add(name, setting, partOf(type, setting, found));
            }
            if (!getting.isEmpty()) {
                outgoing.add(name, getting, partOf(type, getting, found));
            }
        });
    }

    private boolean isFilledBySetters() {
        List<Constructor<?>> constructors = List.of(raw.getDeclaredConstructors());
        return constructors.stream().anyMatch(each -> each.getParameterCount() == 0)
                && !raw.isRecord()
                && constructors.stream()
                        .allMatch(each -> each.getParameterCount() == 0 || each.getAnnotations().length == 0);
    }

    private static boolean isSettable(AnnotatedElement member, Naming naming) {
        return naming.isVisible(member) && !(member instanceof Field field && Modifier.isFinal(field.getModifiers()));
    }

    private void collect(Class<?> owner, Map<String, List<AnnotatedElement>> members) {
        BiConsumer<String, AnnotatedElement> add = (name, member) ->
                members.computeIfAbsent(name, key -> new ArrayList<>()).add(member);
        PropertyScan scan = new PropertyScan(raw, List.of(owner));
        Stream.concat(scan.methods(), scan.fields().filter(field -> !field.is(Modifier.TRANSIENT)))
                .filter(each -> each.role() != MemberRole.OTHER_METHOD)
                .forEach(each -> add.accept(each.property(), each.element()));
        Stream.<Executable>concat(Stream.of(owner.getDeclaredConstructors()), Stream.of(owner.getDeclaredMethods()))
                .filter(creator -> creator.isAnnotationPresent(JsonbCreator.class))
                .flatMap(creator -> Stream.of(creator.getParameters()))
                .forEach(parameter -> {
                    JsonbProperty named = parameter.getAnnotation(JsonbProperty.class);
                    add.accept(
                            named == null || named.value().isEmpty() ? parameter.getName() : named.value(), parameter);
                });
    }

    /** Names and formats count in the direction of the member that has them, and an adapter on any member in both. */
    private Part partOf(TypeRef<?> owner, List<AnnotatedElement> members, List<AnnotatedElement> all) {
        List<AnnotatedElement> around = new ArrayList<>(members);
        Types.hierarchy(raw).forEach(each -> around.addAll(List.of(each, each.getPackage())));
        AnnotatedType declared = members.stream()
                .min(Comparator.comparing(each -> each instanceof Field || isGetter(each)))
                .map(JsonbBean::typeOf)
                .orElseThrow();
        return new Part(
                TypeRef.of(owner.resolve(declared).type()),
                members.stream()
                        .filter(Member.class::isInstance)
                        .map(member -> PropertyMember.of((Member) member).reader())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                has(all, CUSTOM_FORMS) || all.stream().anyMatch(JsonbProviders.KNOWN::hasOwnConverter),
                new Formats(around));
    }

    private static boolean isGetter(AnnotatedElement member) {
        return member instanceof Method method && method.getParameterCount() == 0;
    }

    private static AnnotatedType typeOf(AnnotatedElement member) {
        return member instanceof Parameter parameter
                ? parameter.getAnnotatedType()
                : PropertyMember.of((Member) member).annotatedType();
    }

    private static boolean has(
            List<? extends AnnotatedElement> elements, List<Class<? extends Annotation>> annotations) {
        return elements.stream().anyMatch(each -> annotations.stream().anyMatch(each::isAnnotationPresent));
    }

    /** Gives the property that a member of a document fills; null for one that the provider ignores. */
    @Nullable
    Part filledBy(String name, boolean renamed) {
        return incoming.find(name, renamed);
    }

    /** Gives the property that the provider wrote under a name. */
    @Nullable
    Part writtenAs(String name) {
        return outgoing.find(name, true);
    }

    Collection<Part> parts() {
        return Stream.concat(incoming.parts(), outgoing.parts()).toList();
    }

    boolean isCustom() {
        return custom;
    }

    /** Gives the class and its supertypes, the nearest first. */
    List<TypeRef<?>> supertypes() {
        return supertypes;
    }
}
