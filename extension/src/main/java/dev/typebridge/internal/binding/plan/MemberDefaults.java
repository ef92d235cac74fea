package dev.typebridge.internal.binding.plan;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Whitespace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries a member's {@code @DefaultValue} before any request needs it. */
final class MemberDefaults {

    private MemberDefaults() {}

    static Optional<String> problemOf(Member member, DefaultConverters view) {
        String text = member.defaultText();
        if (text == null || (Whitespace.isBlank(text) && !member.shape().isPrimitive())) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                        member.required()
                                ? "stands in for the value that @Required demands"
                                : problemOf(text, member.shape(), view))
                .map(problem -> "@DefaultValue(" + Excerpt.of(text) + ") " + problem + ". Correct it or remove it.");
    }

    private static @Nullable String problemOf(String text, Shape shape, DefaultConverters view) {
        TextConverter converter = shape.text();
        if (converter == null) {
            return "cannot be read, since there is no converter from String to " + shape.type();
        }
        try {
            ResolvedConverter resolved = converter.in(view);
            if (converter.takesRepeatedValues()) {
                resolved.convertRepeated(List.of(text));
            } else {
                resolved.convert(text);
            }
            return null;
        } catch (Refusal refusal) {
            return "cannot be read as " + shape.type() + ": " + refusal.reason(Locale.ENGLISH);
        } catch (DeclarationException mistake) {
            throw mistake;
        } catch (RuntimeException notNow) {
            // The application's converter may need a request, and there is none yet.
            return null;
        }
    }
}
