package dev.typebridge.it.apps.own;

import dev.typebridge.Converts;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.TypebridgeFeature;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An application that lists its classes, and has providers and mappers of its own. */
@ApplicationPath("api")
public class Own extends Application {

    @Override
    public Set<Class<?>> getClasses() {
        Set<Class<?>> classes =
                new HashSet<>(Set.of(Dates.class, GermanDates.class, OwnErrors.class, OwnFailures.class));
        if (Own.class.getResource("/lists-feature") != null) {
            classes.add(TypebridgeFeature.class);
        }
        return Own.class.getResource("/lists-nothing") == null ? classes : Set.of();
    }

    /** A type that only the application's provider reads. */
    public record Point(int x, int y) {}

    public record Fragile(int never, int made) {}

    @ApplicationScoped
    public static class Failing {
        @Converts
        Fragile fail(String text) {
            throw new UnsupportedOperationException();
        }
    }

    @Path("dates")
    @RequestScoped
    @Produces("text/plain;charset=UTF-8")
    public static class Dates {
        @GET
        public String get(@QueryParam("d") @DefaultValue("01.01.2000") LocalDate d, @QueryParam("n") @Max(10) int n) {
            return Show.all(d, n);
        }

        @GET
        @Path("more")
        public String more(
                @QueryParam("days") List<LocalDate> days, @QueryParam("p") Point p, @QueryParam("f") Fragile f) {
            return Show.all(days, p, f);
        }
    }

    @Provider
    public static class GermanDates implements ParamConverterProvider {
        @Override
        @SuppressWarnings("unchecked")
        public <T> ParamConverter<T> getConverter(Class<T> raw, Type generic, Annotation[] annotations) {
            if (raw == LocalDate.class) {
                return (ParamConverter<T>)
                        new Reading<>(text -> LocalDate.parse(text, DateTimeFormatter.ofPattern("dd.MM.yyyy")));
            }
            return raw == Point.class ? (ParamConverter<T>) new Reading<>(text -> new Point(text.length(), 0)) : null;
        }
    }

    public record Reading<T>(Function<String, T> parser) implements ParamConverter<T> {
        @Override
        public T fromString(String text) {
            return text == null ? null : parser.apply(text);
        }

        @Override
        public String toString(T value) {
            return value.toString();
        }
    }

    @Provider
    public static class OwnErrors implements ExceptionMapper<InvalidRequestException> {
        @Override
        public Response toResponse(InvalidRequestException exception) {
            return Response.status(422)
                    .type(MediaType.TEXT_PLAIN)
                    .entity(exception.errors().stream()
                            .map(error -> error.name() + "/" + error.code())
                            .collect(Collectors.joining(", ")))
                    .build();
        }
    }

    @Provider
    public static class OwnFailures implements ExceptionMapper<UnsupportedOperationException> {
        @Override
        public Response toResponse(UnsupportedOperationException exception) {
            return Response.status(503)
                    .type(MediaType.TEXT_PLAIN)
                    .entity("later")
                    .build();
        }
    }
}
