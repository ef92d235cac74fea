package dev.typebridge.internal.binding.member;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.Source;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the constructor that binding calls. */
final class Constructors {

    private Constructors() {}

    /** Of the most visible constructors, takes the one without parameters, or else the only one. */
    static Constructor<?> choose(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new DeclarationException(type.getName() + " is " + (type.isInterface() ? "an interface" : "abstract")
                    + ", so binding cannot make one. Declare a record or a concrete class, or write a converter from"
                    + " String for it.");
        }
        if (type.isRecord()) {
            return canonical(type);
        }
        if (type.isMemberClass() && !Modifier.isStatic(type.getModifiers())) {
            throw new DeclarationException(
                    type.getName() + " is an inner class, so binding cannot make one. Declare it static.");
        }
        List<Constructor<?>> candidates = mostVisible(type);
        return candidates.stream()
                .filter(constructor -> constructor.getParameterCount() == 0 || candidates.size() == 1)
                .findFirst()
                .orElseThrow(() -> new DeclarationException(type.getName() + " has "
                        + (candidates.isEmpty() ? "only private constructors" : "several constructors")
                        + ". Give it a public one without parameters, or exactly one public one, or write a converter"
                        + " from String for it."));
    }

    static boolean hasOneWithoutParameters(Class<?> type) {
        return Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    private static Constructor<?> canonical(Class<?> record) {
        try {
            return record.getDeclaredConstructor(Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new LinkageError("A record has a canonical constructor", e);
        }
    }

    private static List<Constructor<?>> mostVisible(Class<?> type) {
        if (type.getConstructors().length > 0) {
            return List.of(type.getConstructors());
        }
        // The constructor that Java supplies for a private class is private.
        return Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> !constructor.isSynthetic())
                .filter(constructor ->
                        !Modifier.isPrivate(constructor.getModifiers()) || Modifier.isPrivate(type.getModifiers()))
                .toList();
    }

    static List<String> parameterNames(Constructor<?> constructor) {
        Class<?> type = constructor.getDeclaringClass();
        if (type.isRecord()) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
        }
        return ForeignTypes.valueOf("java.beans.ConstructorProperties", List.of(constructor.getAnnotations()))
                .map(names -> List.of((String[]) names))
                .filter(names -> names.size() == constructor.getParameterCount())
                .orElseGet(() -> Stream.of(constructor.getParameters())
                        .map(parameter -> nameOf(parameter, type))
                        .toList());
    }

    private static String nameOf(Parameter parameter, Class<?> type) {
        if (parameter.isSynthetic() || parameter.isImplicit()) {
            throw new DeclarationException(type.getName()
                    + " needs the code around it, so binding cannot make one. Declare it as a static class.");
        }
        if (parameter.isNamePresent()) {
            return parameter.getName();
        }
        return Stream.of(parameter.getAnnotations())
                .filter(annotation -> Source.of(annotation) != null)
                .map(annotation -> (String) ForeignTypes.valueOf(annotation))
                .findFirst()
                .orElseThrow(() -> new DeclarationException("The constructor of " + type.getName()
                        + " has no parameter names. Compile with -parameters, add @ConstructorProperties, or make the"
                        + " class a record."));
    }
}
