package dev.typebridge.internal.binding.member;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Required;
import dev.typebridge.internal.bean.KotlinMetadata;
import dev.typebridge.internal.bean.KotlinValueClass;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constructor and the properties of one type. Mistakes in it come out as {@link DeclarationException}s. */
public final class BeanIntrospector {

    private final TypeRef<?> type;
    private final WritableMembers declarations;
    private final Instantiator instantiator;
    private final List<String> parameterNames;

    /** Of the class and its supertypes, the nearest first. */
    private final List<KotlinMetadata> kotlin;

    /** Whether it is a Kotlin class with a default for each parameter, which can also be used as a bean is. */
    private final boolean allDefaults;

    public BeanIntrospector(TypeRef<?> type) {
        this.type = type;
        this.declarations = new WritableMembers(type.rawType());
        this.instantiator = Instantiator.of(type, !declarations.writableNames().isEmpty());
        this.kotlin = Types.hierarchy(type.rawType()).stream()
                .flatMap(owner -> KotlinMetadata.of(owner).stream())
                .toList();
        this.parameterNames =
                instantiator.inputs().stream().map(Instantiator.Input::name).toList();
        this.allDefaults =
                instantiator instanceof KotlinInstantiator && Constructors.hasOneWithoutParameters(type.rawType());
    }

    public Instantiator instantiator() {
        return instantiator;
    }

    /** Gives one property for each input of the constructor or the builder. */
    public List<Property> parameters() {
        List<Property> all = new ArrayList<>();
        for (Instantiator.Input input : instantiator.inputs()) {
            Property plain = Stream.of(
                            type.rawType().isRecord() ? type.rawType().getRecordComponents() : new RecordComponent[0])
                    .filter(component -> component.getName().equals(input.name()))
                    .findFirst()
                    .map(component -> component(component, input))
                    .orElseGet(() -> parameter(input));
            all.add(completed(plain, input));
        }
        return all;
    }

    /** Tells whether objects are changed by their setters, although the constructor takes values. */
    public boolean isKotlinBean() {
        return allDefaults && !declarations.writableNames().isEmpty();
    }

    /** Tells whether the class has a builder that would set a property. */
    public boolean isTakenByBuilder(Property property) {
        Instantiator builder = BuilderInstantiator.of(type);
        return builder != null
                && builder.inputs().stream().anyMatch(input -> input.name().equals(property.name()));
    }

    /** Tells whether the class is of use without a property, which Kotlin then leaves at its default. */
    public boolean canDoWithout(Property property) {
        return property.input() == null ? property.inlined() != null : allDefaults && property.writer() == null;
    }

    /** Gives a property the value class that Kotlin declares it as, where Java sees another type. */
    private Property completed(Property plain, Instantiator.@Nullable Input input) {
        KotlinValueClass inlined = kotlin.stream()
                .flatMap(metadata -> spellings(plain).stream().flatMap(name -> metadata.valueClassOf(name).stream()))
                .findFirst()
                .filter(declared -> declared.type() != plain.type().rawType())
                .orElse(null);
        TypeRef<?> declared = inlined == null
                ? plain.type()
                : TypeRef.of(inlined.type()).withAnnotations(plain.type().annotations());
        return new Property(plain.name(), declared, plain.reader(), plain.writer(), plain.withheld(), input, inlined);
    }

    /** Names the properties that are set after construction, less those that binding must leave alone. */
    public List<String> writableNames() {
        return type.rawType().isRecord()
                ? List.of()
                : setterNames()
                        .filter(name -> !name.equalsIgnoreCase("class") && !declarations.isWithheld(name))
                        .toList();
    }

    private Stream<String> setterNames() {
        return declarations.writableNames().stream()
                .filter(name -> instantiator.inputs().stream()
                        .noneMatch(input -> isSetterOf(name, input.name()) && !yieldsToSetter(input)));
    }

    /** A Kotlin property that declares its setter is set by that, or not at all, if its parameter can be left out. */
    private boolean yieldsToSetter(Instantiator.Input input) {
        return instantiator instanceof KotlinInstantiator
                && input.hasDefault()
                && kotlin.stream().anyMatch(metadata -> metadata.declaresSetter(input.name()));
    }

    /** Kotlin names the setter of {@code isActive} {@code setActive}. */
    private boolean isSetterOf(String name, String parameter) {
        return parameter.equalsIgnoreCase(name)
                || (instantiator instanceof KotlinInstantiator && parameter.equalsIgnoreCase("is" + name));
    }

    /** Names all that a constructor, a setter or a public field takes, also what binding must leave alone. */
    public List<String> settableNames() {
        return Stream.concat(parameterNames.stream(), setterNames()).toList();
    }

    /** Gives the properties that nothing sets, and that are either visible or marked for binding. They have no writer. */
    public List<Property> readOnly() {
        List<String> settable = settableNames();
        return Stream.concat(
                        declarations.visibleNames().stream(),
                        declarations.namesWith(List.of(BindName.class, Required.class)))
                .distinct()
                .filter(name -> settable.stream().noneMatch(other -> WritableMembers.areNamesakes(name, other)))
                .filter(name -> !declarations.isWithheld(name))
                .flatMap(name -> held(name).limit(1).map(own -> {
                    TypeRef<?> declared = merged(name, own);
                    return new Property(name, declared, reader(name, declared), null, false);
                }))
                .toList();
    }

    /** Gives a property's Java names. A flag in the field {@code isActive} is also {@code active}, as its accessors say. */
    public List<String> spellings(Property property) {
        String name = property.name();
        if (type.rawType().isRecord() || Types.boxed(property.type()) != Boolean.class) {
            return List.of(name);
        }
        if (name.length() > 2 && name.startsWith("is") && Character.isUpperCase(name.charAt(2))) {
            return List.of(name, Character.toLowerCase(name.charAt(2)) + name.substring(3));
        }
        return Stream.concat(Stream.of(name), declarations.field(name).map(PropertyMember::name).stream())
                .filter(own -> own.equals(name) || own.equalsIgnoreCase("is" + name))
                .distinct()
                .toList();
    }

    /** Gives the fields that can change, of any visibility: all that it takes to put an object back as it was. */
    public List<Property> state() {
        return declarations.fields().stream()
                .filter(field -> !field.is(Modifier.FINAL) && field.element().trySetAccessible())
                .map(field -> new Property(
                        field.name(), TypeRef.of(field.field().getType()), field.reader(), writer(field), true))
                .toList();
    }

    /** Gives the types of all fields and accessors that are named like a property, each with its own annotations. */
    public Stream<TypeRef<?>> namesakes(String name) {
        return declarations
                .namesakes(name)
                .filter(member -> !(member.member() instanceof Method method) || method.getTypeParameters().length == 0)
                .filter(member ->
                        member.parameterCount() <= 1 && member.annotatedType().getType() != void.class)
                .map(member -> member.typeIn(type));
    }

    private Property component(RecordComponent component, Instantiator.Input input) {
        TypeRef<?> own = Types.annotate(
                type.resolve(component.getAnnotatedType()), input.type().annotations());
        TypeRef<?> declared = Types.annotate(own, TypeRef.of(component).annotations());
        Invoker accessor = Invoker.of(component.getAccessor());
        boolean withheld = declared.annotations().stream().anyMatch(WritableMembers::withholds)
                || declarations.isWithheld(component.getName());
        return new Property(component.getName(), declared, accessor::invoke, null, withheld);
    }

    private Property parameter(Instantiator.Input input) {
        String name = input.name();
        Optional<Property> setter = declarations.writableNames().stream()
                .filter(other -> instantiator instanceof KotlinInstantiator && isSetterOf(other, name))
                .findFirst()
                .map(this::settable);
        TypeRef<?> declared =
                Types.merge(merged(name, input.type()), setter.stream().map(Property::type));
        boolean withheld = input.type().annotations().stream().anyMatch(WritableMembers::withholds)
                || declarations.isWithheld(name)
                || setter.filter(other -> declarations.isWithheld(other.name())).isPresent()
                || yieldsToSetter(input)
                || (instantiator instanceof KotlinInstantiator
                        && input.hasDefault()
                        && declarations.namesakes(name).noneMatch(member -> member.is(Modifier.PUBLIC)));
        return new Property(
                name,
                declared,
                reader(name, declared),
                setter.filter(any -> allDefaults).map(Property::writer).orElse(null),
                withheld);
    }

    /** Gives one of {@link #writableNames}. */
    public Property writable(String name) {
        return completed(settable(name), null);
    }

    private Property settable(String name) {
        List<PropertyMember> setters = declarations.setters(name);
        if (setters.isEmpty()) {
            PropertyMember field = declarations.field(name).orElseThrow();
            TypeRef<?> declared = merged(name, field.typeIn(type));
            boolean hidden = !WritableMembers.isAssignable(field);
            return new Property(name, declared, reader(name, declared), writer(field), hidden);
        }
        PropertyMember chosen = choose(name, setters);
        TypeRef<?> declared = merged(name, chosen.typeIn(type));
        Invoker setter = Invoker.of((Method) chosen.member());
        return new Property(name, declared, reader(name, declared), setter::set, false);
    }

    /** Among overloads, the property's own setter is the one that takes what its getter or field holds. */
    private PropertyMember choose(String name, List<PropertyMember> setters) {
        if (setters.stream()
                        .map(setter -> setter.typeIn(type).rawType())
                        .distinct()
                        .count()
                == 1) {
            return setters.get(0);
        }
        return held(name)
                .flatMap(held ->
                        setters.stream().filter(setter -> setter.typeIn(type).rawType() == held.rawType()))
                .findFirst()
                .orElseThrow(() -> new DeclarationException("It has several setters, and no getter or field that tells"
                        + " which to call. Add a getter, or rename all setters but one."));
    }

    private Stream<TypeRef<?>> held(String name) {
        return declarations.readers(name).map(member -> member.typeIn(type));
    }

    private TypeRef<?> merged(String name, TypeRef<?> own) {
        Stream<TypeRef<?>> setters = declarations.setters(name).stream().map(setter -> setter.typeIn(type));
        return Types.merge(own, Stream.concat(setters.filter(other -> other.rawType() == own.rawType()), held(name)));
    }

    /** What is read must be fit to be written back, so a getter of another type is passed over. */
    private @Nullable Function<Object, @Nullable Object> reader(String name, TypeRef<?> declared) {
        return declarations
                .readers(name)
                .filter(member -> Types.boxed(declared).isAssignableFrom(Types.boxed(member.typeIn(type))))
                .map(PropertyMember::reader)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static BiConsumer<Object, @Nullable Object> writer(PropertyMember member) {
        Field field = Invoker.opened(member.field());
        return (owner, value) -> Invoker.write(field, owner, value);
    }
}
