package dev.typebridge.internal.type;

import dev.typebridge.DeclarationException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.text.ParseException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls an application's method or constructor, and lets its exceptions out as if it were called directly. */
public final class Invoker {

    private final Executable executable;

    /** Made at first use, which keeps it out of a start-up. A race only makes it twice. */
    private @Nullable MethodHandle setter;

    private Invoker(Executable executable) {
        this.executable = executable;
    }

    /**
     * Makes the member callable, also where its class is not public.
     *
     * @throws DeclarationException if the module system forbids it
     */
    public static Invoker of(Executable executable) {
        return new Invoker(opened(executable));
    }

    /** Does the same for any member, such as a field. */
    public static <M extends AccessibleObject & Member> M opened(M member) {
        if (!member.trySetAccessible()) {
            Class<?> owner = member.getDeclaringClass();
            throw new DeclarationException(member + " cannot be reached. Add \"opens " + owner.getPackageName()
                    + ";\" to " + owner.getModule() + ".");
        }
        return member;
    }

    /** Reads a field that has been opened. */
    public static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot read " + field, e);
        }
    }

    /** Sets a field that has been opened. */
    public static void write(Field field, Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw new IllegalStateException("Cannot set " + field, e);
        }
    }

    /**
     * Makes the call. Of checked exceptions a {@link ParseException} comes out as an {@link IllegalArgumentException},
     * since both mean bad input, and any other as an {@link UndeclaredThrowableException}.
     *
     * @param receiver ignored for a constructor or a static method
     */
    public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object... arguments) {
        try {
            return executable instanceof Method method
                    ? method.invoke(receiver, arguments)
                    : ((Constructor<?>) executable).newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw unchecked(e.getTargetException());
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            // Reflection's own IllegalArgumentException must not pass for bad input.
            throw new IllegalStateException("Cannot call " + executable, e);
        }
    }

    /** Does as {@link #invoke} for an instance method of one parameter, without an array and without its result. */
    public void set(Object receiver, @Nullable Object value) {
        MethodHandle known = setter;
        if (known == null) {
            known = asSetter();
            setter = known;
        }
        try {
            known.invokeExact(receiver, value);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private MethodHandle asSetter() {
        try {
            return MethodHandles.lookup()
                    .unreflect((Method) executable)
                    .asFixedArity()
                    .asType(MethodType.methodType(void.class, Object.class, Object.class));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot call " + executable, e);
        }
    }

    private RuntimeException unchecked(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException unchecked) {
            return unchecked;
        }
        return cause instanceof ParseException
                ? new IllegalArgumentException(cause)
                : new UndeclaredThrowableException(cause, executable + " failed");
    }

    /** Names the member as it is written in source code, such as {@code new Sku(String)}. */
    @Override
    public String toString() {
        String owner = executable.getDeclaringClass().getSimpleName();
        return (executable instanceof Method ? owner + "." + executable.getName() : "new " + owner)
                + Stream.of(executable.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")"));
    }
}
