package dev.typebridge.internal.binding.input;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a request, fetched only where a binding needs them. */
@FunctionalInterface
public interface Sources {

    /** Gives all of one source. A value is a string, a {@link TextPart}, or an object such as an uploaded file. */
    Map<String, ? extends List<?>> get(Source source);

    /** Stands for the value of a resolver that has refused, which the caller of the binding then reports. */
    Object REFUSED = new Object();

    /** Gives the value of a member that an argument resolver owns, or {@link #REFUSED}. */
    default @Nullable Object resolve(TypeRef<?> member) {
        return Types.nothing(member.rawType());
    }
}
