package dev.typebridge.internal.engine;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.FamilyConverter;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.Formatter;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.GenericTypeReflector;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns each way to write a converter into registrations, and reports those whose types cannot be known. */
public final class Registrations {

    /** The interfaces that make a class or a bean a converter. */
    public static final List<Class<?>> KINDS = List.of(
            Converter.class,
            FamilyConverter.class,
            Formatter.class,
            AnnotationFormatter.class,
            ConverterFactory.class,
            ConversionOverride.class);

    private final List<Registration> all = new ArrayList<>();
    private final Problems problems;

    public Registrations(Problems problems) {
        this.problems = problems;
    }

    public List<Registration> list() {
        return List.copyOf(all);
    }

    public void add(Registration registration) {
        all.add(registration);
    }

    /** Adds an object by its interfaces and its {@code @Converts} methods. */
    public void addInstance(Object instance, ConverterOrigin origin) {
        Class<?> type = instance.getClass();
        List<Method> methods = ConvertsMethods.of(type);
        if (methods.isEmpty() && KINDS.stream().noneMatch(kind -> kind.isInstance(instance))) {
            problems.add(
                    origin.name(),
                    PropertyEditors.isEditor(type)
                            ? "a PropertyEditor does not tell its type. Add it with its class: add(Sku.class, editor)."
                            : "is not a converter. Implement one of the converter interfaces, or mark a method @Converts.");
        }
        addInterfaces(type, () -> instance, origin);
        methods.forEach(method -> addMethod(method, type, () -> instance, origin));
    }

    /** Adds a registration for each converter interface of a type. The instance is asked for at each use. */
    @SuppressWarnings("unchecked")
    public void addInterfaces(Type type, Supplier<?> instance, ConverterOrigin origin) {
        declaredTypes(type, Converter.class, origin)
                .ifPresent(pair ->
                        addExact(pair, value -> ((Converter<Object, ?>) instance.get()).convert(value), origin));
        declaredTypes(type, FamilyConverter.class, origin)
                .ifPresent(pair -> addFamily(pair, (Supplier<FamilyConverter<Object, Object>>) instance, origin));
        declaredTypes(type, Formatter.class, origin)
                .ifPresent(pair -> addFormatter(pair.target(), (Supplier<Formatter<Object>>) instance, origin));
        declaredTypes(type, AnnotationFormatter.class, origin)
                .ifPresent(pair -> addAnnotationFormatter(pair, instance, origin));
        Class<?> raw = GenericTypeReflector.erase(type);
        if (ConverterFactory.class.isAssignableFrom(raw)) {
            ConverterFactory factory =
                    (source, target, context) -> ((ConverterFactory) instance.get()).create(source, target, context);
            add(new Registration.Link(ChainStep.GENERIC, origin, null, factory));
        }
        if (ConversionOverride.class.isAssignableFrom(raw)) {
            add(new Registration.Overriding(
                    origin, (value, target) -> ((ConversionOverride) instance.get()).convert(value, target)));
        }
    }

    /** Adds one {@code @Converts} method of the given class. */
    public void addMethod(Method method, Class<?> owner, Supplier<?> instance, ConverterOrigin ownerOrigin) {
        ConverterOrigin origin = ownerOrigin.forMethod(method);
        try {
            TypePair pair = ConvertsMethods.typesOf(method, owner);
            Invoker invoker = Invoker.of(method);
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            addExact(pair, value -> invoker.invoke(isStatic ? null : instance.get(), value), origin);
        } catch (DeclarationException e) {
            problems.add(origin.name(), String.valueOf(e.getMessage()));
        }
    }

    @SuppressWarnings("unchecked")
    public void addConverter(TypeRef<?> source, TypeRef<?> target, Converter<?, ?> converter) {
        addExact(
                new TypePair(source, target).detached(),
                (Converter<Object, ?>) converter,
                ConverterOrigin.of(converter));
    }

    @SuppressWarnings("unchecked")
    public void addFormatterOrEditor(Class<?> type, Object instance) {
        ConverterOrigin origin = ConverterOrigin.of(instance);
        if (instance instanceof Formatter<?> || PropertyEditors.isEditor(instance.getClass())) {
            Formatter<?> formatter = instance instanceof Formatter<?> given ? given : new EditorFormatter(instance);
            addFormatter(TypeRef.of(type), () -> (Formatter<Object>) formatter, origin);
        } else {
            problems.add(
                    origin.name(),
                    "is neither a Formatter nor a PropertyEditor. A Converter is added with both"
                            + " its types: add(String.class, " + type.getSimpleName() + ".class, converter).");
        }
    }

    private void addExact(TypePair pair, Converter<Object, ?> converter, ConverterOrigin origin) {
        addExactFactory(pair, (source, target, context) -> converter, origin);
    }

    private void addExactFactory(TypePair pair, ConverterFactory factory, ConverterOrigin origin) {
        if (pair.source().rawType() == String.class && holdsAnything(pair.target())) {
            problems.add(
                    origin.name(),
                    "converts to " + pair.target().type().getTypeName()
                            + ", and would not be called for any one type of"
                            + " elements. Name that type, Object if it is meant; or write a ConverterFactory to serve all.");
        }
        add(new Registration.Link(ChainStep.EXACT, origin, pair, factory));
    }

    private static boolean holdsAnything(TypeRef<?> type) {
        return Types.isContainer(type.rawType())
                && type.type() instanceof ParameterizedType generic
                && Stream.of(generic.getActualTypeArguments())
                        .allMatch(argument -> argument.getTypeName().equals("?"));
    }

    @SuppressWarnings("unchecked")
    private void addFamily(TypePair pair, Supplier<FamilyConverter<Object, Object>> family, ConverterOrigin origin) {
        add(new Registration.Link(ChainStep.GENERIC, origin, pair, (source, target, context) -> {
            Class<Object> member = (Class<Object>) Types.boxed(target);
            return value -> family.get().convert(value, member);
        }));
    }

    private void addFormatter(TypeRef<?> type, Supplier<Formatter<Object>> formatter, ConverterOrigin origin) {
        addExactFactory(
                new TypePair(Types.STRING, type),
                (source, target, context) -> Formatters.parser(formatter, context.locale()),
                origin);
        // For a String the two directions are one pair, and reading is what such a formatter is for.
        if (type.rawType() != String.class) {
            addExactFactory(
                    new TypePair(type, Types.STRING),
                    (source, target, context) -> Formatters.printer(formatter, context.locale()),
                    origin);
        }
    }

    @SuppressWarnings("unchecked")
    private void addAnnotationFormatter(TypePair pair, Supplier<?> instance, ConverterOrigin origin) {
        Class<? extends Annotation> annotation = pair.source().rawType().asSubclass(Annotation.class);
        Retention retention = annotation.getAnnotation(Retention.class);
        if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
            problems.add(
                    origin.name(),
                    "its annotation cannot be seen at run time. Put" + " @Retention(RetentionPolicy.RUNTIME) on "
                            + annotation.getName() + ".");
        }
        AnnotationFormats formats = new AnnotationFormats(
                annotation, pair.target(), (Supplier<AnnotationFormatter<Annotation, Object>>) instance);
        add(new Registration.Link(ChainStep.ANNOTATION, origin, null, formats::direct));
        add(new Registration.Link(ChainStep.ANNOTATION_THEN_CONVERTER, origin, null, formats::indirect));
        add(new Registration.Link(
                ChainStep.MISPLACED,
                origin,
                null,
                new MisplacedAnnotation(annotation, pair.target().toString())));
    }

    /** Gives the first and the last type argument with which the type implements the interface, if it does. */
    private Optional<TypePair> declaredTypes(Type type, Class<?> kind, ConverterOrigin origin) {
        if (!kind.isAssignableFrom(GenericTypeReflector.erase(type))) {
            return Optional.empty();
        }
        Type owner = type instanceof Class<?> raw ? Types.withOwnVariables(raw) : type;
        if (GenericTypeReflector.getExactSuperType(owner, kind) instanceof ParameterizedType declared
                && Types.isConcrete(declared)) {
            Type[] arguments = declared.getActualTypeArguments();
            return Optional.of(new TypePair(TypeRef.of(arguments[0]), TypeRef.of(arguments[arguments.length - 1])));
        }
        String example = kind == Formatter.class
                ? "<Sku>"
                : kind == AnnotationFormatter.class ? "<SkuFormat, Sku>" : "<String, Sku>";
        problems.add(
                origin.name(),
                "is a raw " + kind.getSimpleName() + ", so the types that it converts are unknown."
                        + " Declare them, as in " + kind.getSimpleName() + example
                        + "; give a lambda to the builder or registry with its types.");
        return Optional.empty();
    }
}
