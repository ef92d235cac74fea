package dev.typebridge.internal.config;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Causes;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Words the problems of one setting. A value may be a secret, so none gets through: not in a reason, nor in a cause. */
record SettingProblems(SettingPoint point, Problems problems, Consumer<String> warnings) {

    void aboutDeclaration(String problem) {
        problems.add(point.place() + ", @Setting(" + Excerpt.of(point.key()) + ")", problem);
    }

    void aboutAbsence(boolean isPrefix) {
        String key = Excerpt.escape(point.key());
        problems.add(
                point.place(),
                isPrefix
                        ? "No key that starts with " + key + " names a part of " + point.type()
                                + ". Set them, or declare an Optional, or add defaultValue = \"\"."
                        : "The setting " + key
                                + " has no value. Set it, or add a defaultValue, or declare an Optional.");
    }

    void aboutValue(InputError fault) {
        problems.add(
                point.place(),
                "The setting " + Excerpt.escape(fault.path()) + " is refused (" + fault.code() + "): "
                        + (SettingErrors.revealsSecret(fault)
                                ? "the reason is withheld, as it would show the value. Write what " + point.type()
                                        + " accepts."
                                : fault.message() + (fault.message().endsWith("?") ? "" : ".")));
    }

    /** A default stands in the code, so it is no secret. */
    void aboutDefault(InputError fault, boolean isForObject) {
        aboutDeclaration("Its defaultValue " + Excerpt.of(point.setting().defaultValue())
                + (isForObject
                        ? " cannot be read as " + point.type() + ". Put @DefaultValue on its members."
                        : " is refused: " + fault.message() + ". Correct it or remove it."));
    }

    /** Tells of something that may be meant as it is. */
    void doubt(String sentence) {
        warnings.accept(point.place() + ": " + sentence);
    }

    /** Names the exception's class and where it was thrown, but not its text. */
    void aboutFailure(Throwable failure) {
        Throwable root = Causes.of(failure).reduce(failure, (outer, cause) -> cause);
        String where = Stream.of(root.getStackTrace())
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
        problems.add(
                point.place(),
                "Reading the setting " + Excerpt.escape(point.key()) + " failed with "
                        + root.getClass().getName() + where
                        + ". Its message is withheld, as it may show the value. Correct the value or that code.");
    }
}
