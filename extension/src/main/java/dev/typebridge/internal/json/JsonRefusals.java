package dev.typebridge.internal.json;

import dev.typebridge.ConversionException;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.scalar.enums.WireNames;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.AnnotatedElement;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words and places the mistakes in a JSON document. The path of one about the whole document is empty. */
public final class JsonRefusals {

    private static final int LONGEST_NAME = 100;
    private static final Set<String> RENAMING = Set.of("JsonProperty", "JsonValue", "JsonbProperty");

    private JsonRefusals() {}

    /** Leads from a path to a member. The name may be a client's, so it is kept short. */
    public static String member(String path, String name) {
        return PathWriter.member(path, shortened(name));
    }

    /** Leads from a path to an index or a key. */
    public static String item(String path, Object position) {
        return PathWriter.position(path, shortened(position.toString()));
    }

    /** Says why a JSON library refused a text, if the converter for its type refuses it too. */
    public static Refusal explain(String text, TypeRef<?> type, DefaultConverters converters) {
        try {
            if (Types.isJdk(type.rawType()) || (type.rawType().isEnum() && !isRenamed(type.rawType()))) {
                if (converters.convert(text, type) instanceof Enum<?> constant && hasOwnName(constant)) {
                    return BodyReason.INEXACT_NAME.refuse(constant.name());
                }
            }
        } catch (ConversionException refusal) {
            return Refusal.of(refusal);
        } catch (DeclarationException noConverter) {
            // Then there is no more to say.
        }
        return GeneralReason.INVALID.refuse();
    }

    /** The converter would list names that the library does not read. */
    private static boolean isRenamed(Class<?> constants) {
        return new WireNames(constants).areKnown()
                || Stream.<AnnotatedElement>concat(
                                Stream.of(constants.getDeclaredFields()), Stream.of(constants.getDeclaredMethods()))
                        .flatMap(member -> Stream.of(member.getAnnotations()))
                        .anyMatch(
                                each -> RENAMING.contains(each.annotationType().getSimpleName()));
    }

    /** An annotation, or {@code toString}, may give a constant another name in JSON. */
    private static boolean hasOwnName(Enum<?> constant) {
        return constant.name().equals(constant.toString())
                && Stream.of(constant.getDeclaringClass().getDeclaredFields())
                        .allMatch(field -> field.getAnnotations().length == 0);
    }

    /** Gives what the client is told about the exception of a constructor or a setter; null if it is not to blame. */
    public static @Nullable Refusal refusalBehind(Throwable thrown) {
        if (thrown instanceof ConversionException refusal) {
            return Refusal.of(refusal);
        }
        return Refusal.meansBadInput(thrown) ? Refusal.because(thrown) : null;
    }

    private static String shortened(String name) {
        return name.length() <= LONGEST_NAME ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2));
    }
}
