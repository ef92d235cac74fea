package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.Question;
import dev.typebridge.internal.rest.model.Slot;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the declaration behind a question of Quarkus, which passes only the annotations of the implementing method. It
 * asks about a method's parameters in their order, right after showing the method to dynamic features, and passes one
 * array for all questions about one parameter. For the one thread that starts the application.
 */
final class InheritedAnnotations {

    private Class<?>[] types = {};
    private List<Declaration> parameters = List.of();
    private int index;
    private Annotation @Nullable [] last;

    void begin(Method method, List<Declaration> declared) {
        types = method.getParameterTypes();
        parameters = declared;
        index = -1;
    }

    @SuppressWarnings("ReferenceEquality")
    Question complete(Class<?> raw, Annotation[] given, Question question) {
        if (given != last) {
            last = given;
            do {
                index++;
            } while (index < parameters.size() && layer(raw, question).isEmpty());
        }
        return index < parameters.size()
                ? layer(raw, question)
                        .map(type -> new Question(parameters.get(index).slot().withType(type)))
                        .orElse(question)
                : question;
    }

    private Optional<TypeRef<?>> layer(Class<?> raw, Question question) {
        Slot slot = parameters.get(index).slot();
        if (!slot.isNamed()
                || !slot.type().annotations().containsAll(question.slot().type().annotations())) {
            return Optional.empty();
        }
        // In a generic superclass, the parameter's class is that of a type variable's bound.
        return raw == types[index]
                ? Optional.of(slot.type())
                : slot.layers().stream().filter(layer -> layer.rawType() == raw).findFirst();
    }
}
