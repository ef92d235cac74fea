package dev.typebridge.internal.binding.member;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Required;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constructor and the properties of one type. Mistakes in it come out as {@link DeclarationException}s. */
public final class BeanIntrospector {

    private final TypeRef<?> type;
    private final WritableMembers declarations;
    private final Constructor<?> constructor;
    private final List<String> parameterNames;

    public BeanIntrospector(TypeRef<?> type) {
        this.type = type;
        this.constructor = Invoker.opened(Constructors.choose(type.rawType()));
        this.parameterNames = Constructors.parameterNames(constructor);
        this.declarations = new WritableMembers(type.rawType());
    }

    public Constructor<?> constructor() {
        return constructor;
    }

    /** Gives one property for each parameter of the constructor. */
    public List<Property> parameters() {
        List<Property> all = new ArrayList<>();
        for (int i = 0; i < parameterNames.size(); i++) {
            all.add(
                    type.rawType().isRecord()
                            ? component(
                                    type.rawType().getRecordComponents()[i],
                                    constructor.getParameters()[i])
                            : parameter(parameterNames.get(i), constructor.getParameters()[i]));
        }
        return all;
    }

    /** Names the properties that are set after construction, less those that binding must leave alone. */
    public List<String> writableNames() {
        return type.rawType().isRecord()
                ? List.of()
                : declarations.writableNames().stream()
                        .filter(name -> parameterNames.stream().noneMatch(name::equalsIgnoreCase))
                        .filter(name -> !name.equalsIgnoreCase("class") && !declarations.isWithheld(name))
                        .toList();
    }

    /** Names all that a constructor, a setter or a public field takes, also what binding must leave alone. */
    public List<String> settableNames() {
        return Stream.concat(parameterNames.stream(), declarations.writableNames().stream())
                .toList();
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

    private Property component(RecordComponent component, Parameter parameter) {
        TypeRef<?> own =
                Types.annotate(type.resolve(component.getAnnotatedType()), List.of(parameter.getAnnotations()));
        TypeRef<?> declared = Types.annotate(own, TypeRef.of(component).annotations());
        Invoker accessor = Invoker.of(component.getAccessor());
        boolean withheld = declared.annotations().stream().anyMatch(WritableMembers::withholds)
                || declarations.isWithheld(component.getName());
        return new Property(component.getName(), declared, accessor::invoke, null, withheld);
    }

    private Property parameter(String name, Parameter parameter) {
        TypeRef<?> declared = merged(name, Types.ofParameter(type, parameter));
        boolean withheld = WritableMembers.withholds(parameter) || declarations.isWithheld(name);
        return new Property(name, declared, reader(name, declared), null, withheld);
    }

    /** Gives one of {@link #writableNames}. */
    public Property writable(String name) {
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
