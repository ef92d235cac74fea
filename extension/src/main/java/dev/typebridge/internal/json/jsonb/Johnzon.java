package dev.typebridge.internal.json.jsonb;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.json.Spelling;
import dev.typebridge.internal.type.Invoker;
import jakarta.json.bind.Jsonb;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Johnzon gives a deserializer only objects, and a string only to an adapter. In a map it prefers a type's
 * {@code valueOf} even to that. So the text of a type that cannot have an adapter travels inside an object.
 */
final class Johnzon {

    /** The one member of an object that stands for a text. */
    static final String TEXT = "\0text";

    private final Map<Class<?>, Optional<Invoker>> valueOfs = new ConcurrentHashMap<>();

    private Johnzon() {}

    /** Gives null for another provider. */
    static @Nullable Johnzon behind(Jsonb provider) {
        return provider.getClass().getName().startsWith("org.apache.johnzon.") ? new Johnzon() : null;
    }

    static boolean converts(AnnotatedElement member) {
        return Stream.of(member.getAnnotations())
                .anyMatch(each -> each.annotationType().getName().equals("org.apache.johnzon.mapper.JohnzonConverter"));
    }

    boolean adapts(Spelling spelling) {
        return spelling.isOnlyText() && valueOf(spelling).isEmpty();
    }

    Node carrying(String text, Spelling spelling) {
        Node string = new Node.Text(text);
        return adapts(spelling) ? string : new Node.Members(List.of(new Node.Member(TEXT, string)));
    }

    /** Gives a name that Johnzon reads as a key. */
    String nameOf(Object key, String text, Spelling spelling) {
        Invoker valueOf = valueOf(spelling).orElse(null);
        if (valueOf == null || gives(valueOf, text, key)) {
            return text;
        } else if (gives(valueOf, key.toString(), key)) {
            return key.toString();
        }
        throw new DeclarationException(
                "Johnzon reads a key of " + key.getClass().getName() + " with its valueOf, which"
                        + " disagrees with the converter. Let valueOf read what toString gives, or rename it.");
    }

    private static boolean gives(Invoker valueOf, String text, Object key) {
        try {
            return key.equals(valueOf.invoke(null, text));
        } catch (RuntimeException refused) {
            return false;
        }
    }

    private Optional<Invoker> valueOf(Spelling spelling) {
        return valueOfs.computeIfAbsent(
                spelling.type().rawType(),
                type -> Stream.of(type.getMethods())
                        .filter(method -> method.getName().equals("valueOf")
                                && Modifier.isStatic(method.getModifiers())
                                && List.of(method.getParameterTypes()).equals(List.of(String.class)))
                        .findFirst()
                        .map(Invoker::of));
    }
}
