package dev.typebridge.internal.runtime.johnzon;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.jsonb.Node;
import dev.typebridge.internal.json.jsonb.TextCarrier;
import dev.typebridge.internal.runtime.reflect.PrivateFields;
import dev.typebridge.internal.type.Invoker;
import jakarta.json.bind.JsonbConfig;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Johnzon gives a deserializer only objects, and a string only to an adapter. In a map it prefers a type's
 * {@code valueOf} even to that. So the text of a type that cannot have an adapter travels inside an object.
 */
public final class Johnzon implements TextCarrier {

    private final Map<Class<?>, Optional<Invoker>> valueOfs = new ConcurrentHashMap<>();

    /** TomEE's writer of bodies has a configuration of its own, to which a server's set-up can add. */
    public static Optional<JsonbConfig> configOfWriter(Object writer) {
        return PrivateFields.read(writer, "config", JsonbConfig.class);
    }

    public static boolean converts(AnnotatedElement member) {
        return Stream.of(member.getAnnotations())
                .anyMatch(each -> each.annotationType().getName().equals("org.apache.johnzon.mapper.JohnzonConverter"));
    }

    @Override
    public boolean adapts(StringCodec spelling) {
        return spelling.isOnlyText() && valueOf(spelling).isEmpty();
    }

    @Override
    public Node carrying(String text, StringCodec spelling) {
        Node string = new Node.Text(text);
        return adapts(spelling) ? string : new Node.Members(List.of(new Node.Member(TEXT, string)));
    }

    @Override
    public String nameOf(Object key, String text, StringCodec spelling) {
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

    private Optional<Invoker> valueOf(StringCodec spelling) {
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
