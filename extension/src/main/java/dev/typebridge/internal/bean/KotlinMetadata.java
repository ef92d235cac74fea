package dev.typebridge.internal.bean;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.type.Annotations;
import java.lang.annotation.Annotation;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What Kotlin's compiler records about a class and Java's reflection does not show. It is read from the annotation
 * {@code kotlin.Metadata}, so that no application needs kotlin-reflect. The numbers are those of the fields in the
 * compiler's {@code metadata.proto} and {@code jvm_metadata.proto}.
 */
public final class KotlinMetadata {

    /** A parameter of a constructor. */
    public record KotlinParameter(String name, boolean hasDefault, boolean nonNull) {}

    /** A constructor, with the JVM descriptor under which others call it. */
    public record KotlinConstructor(boolean primary, String descriptor, List<KotlinParameter> parameters) {}

    private static final int CLASS_CONSTRUCTOR = 8;
    private static final int CLASS_PROPERTY = 10;
    private static final int FLAGS = 1;
    private static final int CONSTRUCTOR_PARAMETER = 2;
    private static final int CONSTRUCTOR_SIGNATURE = 100;
    private static final int SIGNATURE_DESCRIPTOR = 2;
    private static final int NAME = 2;
    private static final int TYPE = 3;
    private static final int TYPE_NULLABLE = 3;
    private static final int TYPE_CLASS = 6;
    private static final int PROPERTY_SETTER_FLAGS = 8;
    private static final int IS_NOT_DEFAULT = 1 << 6;
    private static final int IS_SECONDARY = 1 << 4;
    private static final int DECLARES_DEFAULT = 1 << 1;

    private final Class<?> type;
    private final ProtobufMessage message;
    private final String[] strings;

    private KotlinMetadata(Class<?> type, Annotation metadata) {
        this.type = type;
        this.strings = (String[]) Annotations.member(metadata, "d2");
        // After a marker, each character is one byte. The class follows a table that only refines the strings.
        String data = String.join("", (String[]) Annotations.member(metadata, "d1"));
        try {
            ByteBuffer bytes = ByteBuffer.wrap(data.substring(1).getBytes(StandardCharsets.ISO_8859_1));
            ProtobufMessage.delimited(bytes);
            this.message = new ProtobufMessage(bytes);
        } catch (RuntimeException unreadable) {
            throw new DeclarationException("The Kotlin metadata of " + type.getName() + " cannot be read (" + unreadable
                    + "), so its defaults are unknown. Keep the metadata whole, or bind a Java record.");
        }
    }

    /** Gives nothing for a class that Kotlin did not compile. */
    public static Optional<KotlinMetadata> of(Class<?> type) {
        return Stream.of(type.getDeclaredAnnotations())
                .filter(annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"))
                .filter(metadata -> Annotations.member(metadata, "k").equals(1))
                .findFirst()
                .map(metadata -> new KotlinMetadata(type, metadata));
    }

    public List<KotlinConstructor> constructors() {
        return message.messages(CLASS_CONSTRUCTOR)
                .map(constructor -> new KotlinConstructor(
                        (constructor.number(FLAGS, 0) & IS_SECONDARY) == 0,
                        constructor
                                .messages(CONSTRUCTOR_SIGNATURE)
                                .map(signature -> string(signature, SIGNATURE_DESCRIPTOR))
                                .findFirst()
                                .orElse(""),
                        constructor
                                .messages(CONSTRUCTOR_PARAMETER)
                                .map(this::parameter)
                                .toList()))
                .toList();
    }

    /** Whether a type variable admits null depends on its bounds, so the constructor is left to judge that. */
    private KotlinParameter parameter(ProtobufMessage parameter) {
        return new KotlinParameter(
                string(parameter, NAME),
                (parameter.number(FLAGS, 0) & DECLARES_DEFAULT) != 0,
                parameter
                        .messages(TYPE)
                        .anyMatch(own -> own.number(TYPE_NULLABLE, 0) == 0 && own.number(TYPE_CLASS, -1) >= 0));
    }

    /** Tells whether a property declares its setter: with a body, a visibility or an annotation. */
    public boolean declaresSetter(String name) {
        return message.messages(CLASS_PROPERTY)
                .filter(property -> string(property, NAME).equals(name))
                .anyMatch(property -> (property.number(PROPERTY_SETTER_FLAGS, 0) & IS_NOT_DEFAULT) != 0);
    }

    /** Gives the value class that a property, or a parameter of the primary constructor, is declared as. */
    public Optional<KotlinValueClass> valueClassOf(String name) {
        Stream<ProtobufMessage> parameters = message.messages(CLASS_CONSTRUCTOR)
                .filter(constructor -> (constructor.number(FLAGS, 0) & IS_SECONDARY) == 0)
                .flatMap(constructor -> constructor.messages(CONSTRUCTOR_PARAMETER));
        return Stream.concat(message.messages(CLASS_PROPERTY), parameters)
                .filter(declaration -> string(declaration, NAME).equals(name))
                .flatMap(declaration -> declaration.messages(TYPE))
                .findFirst()
                .flatMap(declared -> load(string(declared, TYPE_CLASS)))
                .flatMap(KotlinValueClass::of);
    }

    /** Kotlin's built-in types have no descriptor here, and none of them is a value class. */
    private Optional<Class<?>> load(String descriptor) {
        if (!descriptor.startsWith("L") || !descriptor.endsWith(";")) {
            return Optional.empty();
        }
        try {
            String name = descriptor.substring(1, descriptor.length() - 1).replace('/', '.');
            return Optional.of(Class.forName(name, false, type.getClassLoader()));
        } catch (ClassNotFoundException onlyKotlinKnowsIt) {
            return Optional.empty();
        }
    }

    private String string(ProtobufMessage owner, int field) {
        int index = owner.number(field, -1);
        return index < 0 ? "" : strings[index];
    }
}
