package dev.typebridge.internal.binding;

import dev.typebridge.ConversionException;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.run.Binding;
import dev.typebridge.internal.validation.ViolationPath;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A {@link BindingResult} that also knows where in a request things were. */
public final class DefaultBindingResult<T> implements BindingResult<T> {

    private static final int SUMMARIZED = 5;

    private final Binding binding;

    DefaultBindingResult(Binding binding) {
        this.binding = binding;
    }

    @Override
    public boolean hasErrors() {
        return !binding.errors().isEmpty();
    }

    @Override
    public T value() {
        T value = valueOrNull();
        if (value == null) {
            throw new NoSuchElementException("Nothing was sent for this object. Bind an Optional of it to allow that.");
        }
        return value;
    }

    /** Does as {@link #value}, but gives null for an object under a prefix for which nothing was sent. */
    @SuppressWarnings("unchecked")
    public @Nullable T valueOrNull() {
        if (hasErrors()) {
            throw new Failure(errors().get(0), "Binding failed: " + summary());
        }
        return (T) binding.value();
    }

    @Override
    public List<FieldError> errors() {
        return inputErrors().stream().map(InputError::toFieldError).toList();
    }

    public List<InputError> inputErrors() {
        return binding.errors().listed();
    }

    @Override
    public int unlistedErrors() {
        return binding.errors().unlisted();
    }

    @Override
    public List<String> texts(String path) {
        return binding.texts(path);
    }

    /** Gives a violation, whose path starts at the bound value, under the client's name for its place. */
    public InputError locate(ViolationPath violation, String code, String message) {
        return binding.locate(violation, code, message);
    }

    private String summary() {
        List<FieldError> errors = errors();
        int more = Math.max(0, errors.size() - SUMMARIZED) + unlistedErrors();
        return errors.stream().limit(SUMMARIZED).map(FieldError::toString).collect(Collectors.joining("; "))
                + (more > 0 ? " (and " + more + " more)" : "");
    }

    @Override
    public String toString() {
        return "BindingResult[" + (hasErrors() ? summary() : "no errors") + "]";
    }

    private static final class Failure extends ConversionException {

        private static final long serialVersionUID = 1L;

        private final String path;
        private final String summary;

        Failure(FieldError first, String summary) {
            super(first.code(), first.message());
            this.path = first.path();
            this.summary = summary;
        }

        @Override
        public String path() {
            return path;
        }

        @Override
        public String getMessage() {
            return summary;
        }
    }
}
