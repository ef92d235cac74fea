package dev.typebridge.internal.client;

import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers a client a converter for each parameter that Typebridge prints. */
@Priority(1_000_000)
public final class ClientConverters implements ParamConverterProvider {

    /** The arguments of {@code getConverter}, and how many declarations were known when it was answered. */
    private record Asked(
            Class<?> raw, @Nullable Type generic, @Nullable List<Annotation> annotations, int known) {}

    private final ClientContext parts;
    private final ClientParamOwners claims;

    /** Clients ask again for every call. */
    private final Map<Asked, Optional<ParamConverter<Object>>> answers = new ConcurrentHashMap<>();

    ClientConverters(ClientContext parts, ClientParamOwners claims) {
        this.parts = parts;
        this.claims = claims;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(
            Class<T> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        if (claims.isAskingOthers()) {
            return null;
        }
        List<ClientArgument> known = parts.interfaces().arguments();
        Asked asked = new Asked(raw, generic, annotations == null ? null : List.of(annotations), known.size());
        Optional<ParamConverter<Object>> kept = answers.get(asked);
        if (kept == null) {
            Optional<ParamConverter<Object>> made = answer(raw, generic, annotations, known);
            kept = Objects.requireNonNullElse(answers.putIfAbsent(asked, made), made);
        }
        return (ParamConverter<T>)
                kept.filter(converter -> annotations != null || parts.dialect().meansUnnamed())
                        .orElse(null);
    }

    private Optional<ParamConverter<Object>> answer(
            Class<?> raw, @Nullable Type generic, Annotation @Nullable [] annotations, List<ClientArgument> known) {
        List<ClientArgument> candidates = ArgumentMatcher.of(known, raw, generic, annotations, parts.dialect());
        boolean needed = Stream.concat(
                        candidates.stream(), parts.dialect().remembersRefusals() ? known.stream() : Stream.empty())
                .anyMatch(each -> claims.printerOf(each.spec()).isPresent());
        return needed
                ? Optional.of(new PrintingConverter(candidates, claims, parts, otherwise(raw, generic, annotations)))
                : Optional.empty();
    }

    /** Gives what the client would do for a value that turns out not to be Typebridge's to print. */
    @SuppressWarnings("unchecked")
    private Function<Object, String> otherwise(
            Class<?> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        return parts.applicationsConverter(raw, generic, annotations)
                .<Function<Object, String>>map(own -> ((ParamConverter<Object>) own)::toString)
                .orElse(Object::toString);
    }
}
