package dev.typebridge.internal.json.jsonb;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.type.Invoker;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.annotation.JsonbVisibility;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.json.bind.config.PropertyVisibilityStrategy;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which members the provider sees, and under which names.
 *
 * @param translation of a property's name
 * @param ignoresCase whether a name that differs in letter case or separators may count as well
 * @param strategy the configuration's; a class or its package may have another
 * @param isKnown false if the configuration could not be read
 */
record Naming(
        UnaryOperator<String> translation,
        boolean ignoresCase,
        @Nullable PropertyVisibilityStrategy strategy,
        boolean isKnown) {

    private static final Pattern NEXT_WORD = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    static final Naming UNKNOWN = new Naming(UnaryOperator.identity(), true, null, false);

    static Naming of(Map<String, Object> config) {
        Object names = config.get(JsonbConfig.PROPERTY_NAMING_STRATEGY);
        return new Naming(
                names instanceof PropertyNamingStrategy own ? own::translateName : standard(String.valueOf(names)),
                names instanceof String && !names.equals(PropertyNamingStrategy.IDENTITY),
                (PropertyVisibilityStrategy) config.get(JsonbConfig.PROPERTY_VISIBILITY_STRATEGY),
                true);
    }

    private static UnaryOperator<String> standard(String strategy) {
        return switch (strategy) {
            case PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES ->
                name -> joined(name, "_").toLowerCase(Locale.ROOT);
            case PropertyNamingStrategy.LOWER_CASE_WITH_DASHES ->
                name -> joined(name, "-").toLowerCase(Locale.ROOT);
            case PropertyNamingStrategy.UPPER_CAMEL_CASE -> Naming::capitalized;
            case PropertyNamingStrategy.UPPER_CAMEL_CASE_WITH_SPACES -> name -> joined(capitalized(name), " ");
            default -> UnaryOperator.identity();
        };
    }

    private static String joined(String name, String separator) {
        return NEXT_WORD.matcher(name).replaceAll(separator);
    }

    private static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    boolean isVisible(AnnotatedElement element) {
        if (!(element instanceof Member member)) {
            return true;
        }
        PropertyVisibilityStrategy chosen = strategyOf(member.getDeclaringClass());
        if (chosen == null) {
            return Modifier.isPublic(member.getModifiers());
        }
        return member instanceof Field field ? chosen.isVisible(field) : chosen.isVisible((Method) member);
    }

    private @Nullable PropertyVisibilityStrategy strategyOf(Class<?> owner) {
        JsonbVisibility own = owner.getAnnotation(JsonbVisibility.class);
        JsonbVisibility annotation = own != null ? own : owner.getPackage().getAnnotation(JsonbVisibility.class);
        if (annotation == null) {
            return strategy;
        }
        try {
            return Invoker.opened(annotation.value().getDeclaredConstructor()).newInstance();
        } catch (ReflectiveOperationException e) {
            throw new DeclarationException(
                    annotation.value().getName() + " needs a constructor without parameters.", e);
        }
    }
}
