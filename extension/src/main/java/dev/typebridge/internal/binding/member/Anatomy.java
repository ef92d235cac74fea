package dev.typebridge.internal.binding.member;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constructor and the properties of one type. Mistakes in it come out as {@link DeclarationException}s. */
public final class Anatomy {

    private final TypeRef<?> type;
    private final Declarations declarations;
    private final Constructor<?> constructor;
    private final List<String> parameterNames;

    public Anatomy(TypeRef<?> type) {
        this.type = type;
        this.constructor = Invoker.opened(Constructors.choose(type.rawType()));
        this.parameterNames = Constructors.parameterNames(constructor);
        this.declarations = new Declarations(type.rawType());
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

    /** Gives the fields that can change, of any visibility: all that it takes to put an object back as it was. */
    public List<Property> state() {
        return declarations.fields().stream()
                .filter(field -> !Modifier.isFinal(field.getModifiers()) && field.trySetAccessible())
                .map(field ->
                        new Property(field.getName(), TypeRef.of(field.getType()), reader(field), writer(field), true))
                .toList();
    }

    /** Gives the types of all fields and accessors that are named like a property, each with its own annotations. */
    public Stream<TypeRef<?>> namesakes(String name) {
        return Stream.concat(
                declarations.fieldsLike(name).map(field -> declared(field.getAnnotatedType(), field)),
                declarations
                        .methodsLike(name)
                        .filter(method -> method.getTypeParameters().length == 0)
                        .filter(method -> method.getParameterCount() == 1
                                || (method.getParameterCount() == 0 && method.getReturnType() != void.class))
                        .map(method -> method.getParameterCount() == 1
                                ? argumentOf(method)
                                : declared(method.getAnnotatedReturnType(), method)));
    }

    private Property component(RecordComponent component, Parameter parameter) {
        TypeRef<?> declared = Types.annotate(
                declared(component.getAnnotatedType(), parameter),
                TypeRef.of(component).annotations());
        Invoker accessor = Invoker.of(component.getAccessor());
        boolean withheld = declared.annotations().stream().anyMatch(Declarations::withholds)
                || declarations.isWithheld(component.getName());
        return new Property(component.getName(), declared, accessor::invoke, null, withheld);
    }

    private Property parameter(String name, Parameter parameter) {
        TypeRef<?> declared = merged(name, declared(parameter.getAnnotatedType(), parameter));
        boolean withheld = Declarations.withholds(parameter) || declarations.isWithheld(name);
        return new Property(name, declared, reader(name, declared), null, withheld);
    }

    /** Gives one of {@link #writableNames}. */
    public Property writable(String name) {
        List<Method> setters = declarations.setters(name);
        if (setters.isEmpty()) {
            Field field = Invoker.opened(declarations.field(name).orElseThrow());
            TypeRef<?> declared = merged(name, declared(field.getAnnotatedType(), field));
            boolean hidden = !Declarations.isAssignable(field);
            return new Property(name, declared, reader(name, declared), writer(field), hidden);
        }
        Method chosen = choose(name, setters);
        TypeRef<?> declared = merged(name, argumentOf(chosen));
        Invoker setter = Invoker.of(chosen);
        return new Property(name, declared, reader(name, declared), setter::set, false);
    }

    /** Among overloads, the property's own setter is the one that takes what its getter or field holds. */
    private Method choose(String name, List<Method> setters) {
        if (setters.stream()
                        .map(setter -> argumentOf(setter).rawType())
                        .distinct()
                        .count()
                == 1) {
            return setters.get(0);
        }
        return held(name)
                .flatMap(held ->
                        setters.stream().filter(setter -> argumentOf(setter).rawType() == held.rawType()))
                .findFirst()
                .orElseThrow(() -> new DeclarationException("It has several setters, and no getter or field that tells"
                        + " which to call. Add a getter, or rename all setters but one."));
    }

    private TypeRef<?> argumentOf(Method setter) {
        Parameter parameter = setter.getParameters()[0];
        return Types.annotate(declared(parameter.getAnnotatedType(), parameter), List.of(setter.getAnnotations()));
    }

    private Stream<TypeRef<?>> held(String name) {
        return Stream.concat(
                declarations.getters(name).stream().map(getter -> declared(getter.getAnnotatedReturnType(), getter)),
                declarations.field(name).stream().map(field -> declared(field.getAnnotatedType(), field)));
    }

    /** Gathers the annotations of all of a property's declarations, also those inside its type. */
    private TypeRef<?> merged(String name, TypeRef<?> own) {
        List<TypeRef<?>> all = Stream.of(
                        Stream.<TypeRef<?>>of(own),
                        declarations.setters(name).stream()
                                .<TypeRef<?>>map(this::argumentOf)
                                .filter(other -> other.rawType() == own.rawType()),
                        held(name))
                .flatMap(Function.identity())
                .toList();
        List<Annotation> annotations =
                all.stream().flatMap(each -> each.annotations().stream()).toList();
        TypeRef<?> plain = TypeRef.of(own.type());
        TypeRef<?> richest = all.stream()
                .filter(each -> each.type().equals(own.type()))
                .filter(each -> !each.withAnnotations(List.of()).equals(plain))
                .findFirst()
                .orElse(own);
        return Types.annotate(richest.withAnnotations(List.of()), annotations);
    }

    private TypeRef<?> declared(AnnotatedType annotated, AnnotatedElement declaration) {
        return Types.annotate(type.resolve(annotated), List.of(declaration.getAnnotations()));
    }

    /** What is read must be fit to be written back, so a getter of another type is passed over. */
    private @Nullable Function<Object, @Nullable Object> reader(String name, TypeRef<?> declared) {
        for (Method getter : declarations.getters(name)) {
            if (fits(declared, getter.getAnnotatedReturnType()) && getter.trySetAccessible()) {
                return Invoker.of(getter)::invoke;
            }
        }
        Optional<Field> field = declarations.field(name);
        return field.isPresent()
                        && fits(declared, field.get().getAnnotatedType())
                        && field.get().trySetAccessible()
                ? reader(field.get())
                : null;
    }

    private boolean fits(TypeRef<?> declared, AnnotatedType held) {
        return Types.boxed(declared).isAssignableFrom(Types.boxed(type.resolve(held)));
    }

    private static Function<Object, @Nullable Object> reader(Field field) {
        return owner -> {
            try {
                return field.get(owner);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("Cannot read " + field, e);
            }
        };
    }

    private static BiConsumer<Object, @Nullable Object> writer(Field field) {
        return (owner, value) -> {
            try {
                field.set(owner, value);
            } catch (IllegalAccessException | IllegalArgumentException e) {
                throw new IllegalStateException("Cannot write " + field, e);
            }
        };
    }
}
