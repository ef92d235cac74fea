package dev.typebridge.internal.client;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** RESTEasy's client, inside WildFly and Open Liberty. */
final class ResteasyDialect implements Dialect {

    private static final String LOCATOR = "org.jboss.resteasy.client.jaxrs.internal.proxy.SubResourceInvoker";
    private static final int FRAMES = 20;

    /** A locator's values are converted by their class alone. */
    @Override
    public boolean goesUnnamed(Argument argument, Class<?> raw, @Nullable Type generic, boolean withoutAnnotations) {
        Slot slot = argument.slot();
        return withoutAnnotations
                && argument.isOfLocator()
                && (slot.source() == Source.PATH || slot.source() == Source.MATRIX)
                && Types.boxed(slot.type()).isAssignableFrom(raw);
    }

    /** So are the values of any other parameter that no provider has claimed, and only the caller tells them apart. */
    @Override
    public boolean meansUnnamed() {
        return StackWalker.getInstance()
                .walk(frames -> frames.limit(FRAMES)
                        .anyMatch(frame -> frame.getClassName().equals(LOCATOR)));
    }

    @Override
    public boolean asksNoConverterFor(Argument argument) {
        return argument.isOfLocator() && argument.slot().type().rawType() == String.class;
    }

    @Override
    public boolean sends(BeanMember member) {
        return member.kind() != BeanMember.Kind.WRITER;
    }
}
