package dev.typebridge.internal.binding.member;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.KotlinMetadata;
import dev.typebridge.internal.bean.KotlinMetadata.KotlinConstructor;
import dev.typebridge.internal.bean.KotlinMetadata.KotlinParameter;
import dev.typebridge.internal.bean.KotlinValueClass;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls the primary constructor of a Kotlin class. For defaults the compiler adds a twin, which takes a mask with one bit
 * for each omitted argument.
 */
final class KotlinInstantiator implements Instantiator {

    private static final String MARKER = "kotlin.jvm.internal.DefaultConstructorMarker";

    private final Constructor<?> plain;
    private final Class<?>[] types;
    private final Invoker invoker;

    /** The twin takes a value class whole if what it wraps may be null. */
    private final @Nullable KotlinValueClass[] boxes;

    private final int masks;
    private final int arity;
    private final List<Input> inputs = new ArrayList<>();

    private KotlinInstantiator(TypeRef<?> type, Constructor<?> visible, List<KotlinParameter> parameters) {
        // Where value classes are taken, the visible constructor has the annotations, and a private one the generics.
        this.types = Arrays.copyOf(visible.getParameterTypes(), parameters.size());
        this.plain = find(type.rawType(), List.of(types), List.of());
        this.masks = parameters.stream().anyMatch(KotlinParameter::hasDefault)
                ? (types.length + Integer.SIZE - 1) / Integer.SIZE
                : 0;
        List<String> further = new ArrayList<>(Collections.nCopies(masks, "int"));
        further.add(MARKER);
        Constructor<?> called = masks == 0 ? plain : find(type.rawType(), List.of(types), further);
        this.invoker = Invoker.of(called);
        this.boxes = new KotlinValueClass[types.length];
        Arrays.setAll(
                boxes,
                i -> called.getParameterTypes()[i] == types[i]
                        ? null
                        : KotlinValueClass.of(called.getParameterTypes()[i]).orElse(null));
        this.arity = called.getParameterCount();
        for (int i = 0; i < types.length; i++) {
            KotlinParameter parameter = parameters.get(i);
            TypeRef<?> declared = Types.annotate(
                    Types.ofParameter(type, plain.getParameters()[i]),
                    List.of(visible.getParameters()[i].getAnnotations()));
            inputs.add(new Input(parameter.name(), declared, parameter.hasDefault(), parameter.nonNull()));
        }
    }

    /** Gives null for a class that is made as a Java class is. */
    static @Nullable Instantiator of(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (Modifier.isAbstract(raw.getModifiers())
                || (raw.isMemberClass() && !Modifier.isStatic(raw.getModifiers()))) {
            return null;
        }
        List<KotlinConstructor> all =
                KotlinMetadata.of(raw).map(KotlinMetadata::constructors).orElse(List.of());
        KotlinConstructor primary =
                all.stream().filter(KotlinConstructor::primary).findFirst().orElse(null);
        if (primary == null) {
            return null;
        }
        // The compiler adds a constructor without parameters if all have defaults. Any other was asked for.
        boolean added = all.stream().noneMatch(each -> each.parameters().isEmpty())
                && primary.parameters().stream().allMatch(KotlinParameter::hasDefault);
        if (Constructors.hasOneWithoutParameters(raw) && !added) {
            return null;
        }
        return Stream.of(raw.getConstructors())
                .filter(constructor -> MethodType.methodType(void.class, constructor.getParameterTypes())
                        .toMethodDescriptorString()
                        .equals(primary.descriptor()))
                .filter(constructor -> constructor.getParameterCount()
                        == primary.parameters().size() + (constructor.isSynthetic() ? 1 : 0))
                .findFirst()
                .map(constructor -> new KotlinInstantiator(type, constructor, primary.parameters()))
                .orElse(null);
    }

    private static Constructor<?> find(Class<?> type, List<Class<?>> first, List<String> further) {
        List<String> wanted = Stream.concat(first.stream().map(Class::getName), further.stream())
                .toList();
        return Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> constructor.getParameterCount() == wanted.size())
                .filter(constructor -> IntStream.range(0, wanted.size()).allMatch(i -> {
                    Class<?> taken = constructor.getParameterTypes()[i];
                    return taken.getName().equals(wanted.get(i))
                            || (!further.isEmpty() && KotlinValueClass.of(taken).isPresent());
                }))
                .findFirst()
                .orElseThrow(() -> new DeclarationException("The defaults of " + type.getName()
                        + " are compiled in a way" + " that binding cannot call. Use @DefaultValue in their place."));
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    public Constructor<?> constructor() {
        return plain;
    }

    @Override
    public Object make(@Nullable Object[] values) {
        @Nullable Object[] arguments = Arrays.copyOf(values, arity);
        int[] omitted = new int[masks];
        for (int i = 0; i < values.length; i++) {
            if (values[i] == OMITTED) {
                omitted[i / Integer.SIZE] |= 1 << (i % Integer.SIZE);
                arguments[i] = types[i].isPrimitive() ? Types.nothing(types[i]) : null;
            } else if (boxes[i] != null) {
                arguments[i] = Objects.requireNonNull(boxes[i]).box(values[i]);
            }
        }
        for (int i = 0; i < masks; i++) {
            arguments[values.length + i] = omitted[i];
        }
        return Objects.requireNonNull(invoker.invoke(null, arguments));
    }
}
