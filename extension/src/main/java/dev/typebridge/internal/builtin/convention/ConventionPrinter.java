package dev.typebridge.internal.builtin.convention;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Modifier;
import java.time.DateTimeException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a type that a convention reads back: by its own {@code toString}, or as the only component of a record. */
final class ConventionPrinter implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        Class<?> raw = source.rawType();
        if (target.rawType() != String.class || Types.isJdk(raw) || !isReadBack(source, context)) {
            return null;
        }
        // An enum gets here only if its fromString reads its toString, which each constant may define for itself.
        if (raw.isEnum() || hasOwnToString(raw)) {
            return new MethodConverter(raw.getSimpleName() + ".toString()", Object::toString);
        }
        return raw.isRecord() && raw.getRecordComponents().length == 1 ? component(source, context) : null;
    }

    /** An interface or an abstract class may read all its subtypes. What a finder reads is an id, not the entity's text. */
    private static boolean isReadBack(TypeRef<?> type, Context context) {
        Stream<TypeRef<?>> supertypes = Types.hierarchy(type.rawType()).stream()
                .filter(supertype -> Modifier.isAbstract(supertype.getModifiers()))
                .map(supertype -> TypeRef.of(supertype));
        return Stream.concat(Stream.of(type), supertypes)
                .map(reader -> Factories.choose(Types.STRING, reader, context))
                .anyMatch(creation -> creation != null && !creation.finds());
    }

    /** The one that the compiler writes for a record is final, which is all that reflection shows of it. */
    private static boolean hasOwnToString(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals("toString") && method.getParameterCount() == 0)
                .anyMatch(method -> !Types.isJdk(method.getDeclaringClass())
                        && !(type.isRecord() && Modifier.isFinal(method.getModifiers())));
    }

    @SuppressWarnings("unchecked")
    private static @Nullable Converter<?, ?> component(TypeRef<?> record, Context context) {
        // The constructor's parameter has the component's annotations, and may have more.
        TypeRef<?> component = Creator.of(record).stream()
                .filter(Creator::isCanonical)
                .map(creator -> asItIsRead(creator.parameter(), record, context))
                .findFirst()
                .orElse(null);
        Converter<Object, String> printer = component == null
                ? null
                : (Converter<Object, String>)
                        context.find(component, Types.STRING).orElse(null);
        if (component == null || printer == null) {
            return null;
        }
        Invoker accessor = Invoker.of(record.rawType().getRecordComponents()[0].getAccessor());
        Creation reader = component.rawType() == String.class ? null : ownReader(record, context);
        return new MethodConverter(accessor.toString(), value -> {
            Object content = accessor.invoke(value);
            String text = content == null ? null : printer.convert(content);
            if (text != null && reader != null && !readsBack(reader, text, value)) {
                throw new DeclarationException(record.rawType().getName() + " does not read back the text of its"
                        + " component. Give it a toString() that writes what it reads.");
            }
            return text;
        });
    }

    /** Where a static method reads the component, the format on that method's parameter is the one to print in. */
    private static TypeRef<?> asItIsRead(TypeRef<?> component, TypeRef<?> record, Context context) {
        Creation reader = Factories.choose(Types.STRING, record, context);
        return reader != null && reader.parameter().type().equals(component.type()) ? reader.parameter() : component;
    }

    /** A record that parses text itself may spell its component in another way, as cents that are read from 12.34. */
    private static @Nullable Creation ownReader(TypeRef<?> record, Context context) {
        boolean parses = Creator.of(record).stream().anyMatch(creator -> creator.takes(String.class));
        return parses ? Factories.choose(Types.STRING, record, context) : null;
    }

    private static boolean readsBack(Creation reader, String text, Object value) {
        try {
            return value.equals(reader.convert(text));
        } catch (ConversionException | IllegalArgumentException | DateTimeException refused) {
            return false;
        }
    }
}
