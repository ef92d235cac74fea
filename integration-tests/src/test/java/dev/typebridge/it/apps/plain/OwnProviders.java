package dev.typebridge.it.apps.plain;

import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.Year;
import java.util.function.Function;

/** The providers of an application that knows nothing of Typebridge. */
public final class OwnProviders {

    private OwnProviders() {}

    @Provider
    public static class Parameters implements ParamConverterProvider {
        @Override
        @SuppressWarnings("unchecked")
        public <T> ParamConverter<T> getConverter(Class<T> raw, Type generic, Annotation[] annotations) {
            if (raw == Year.class) {
                return (ParamConverter<T>) new Reading<>(text -> Year.of(2000 + Integer.parseInt(text)));
            }
            return raw == OwnTypes.Point.class
                    ? (ParamConverter<T>) new Reading<>(text -> new OwnTypes.Point(text.indexOf(','), text.length()))
                    : null;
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
    public static class Refusals implements ExceptionMapper<OwnTypes.Refused> {
        @Override
        public Response toResponse(OwnTypes.Refused exception) {
            return Response.status(409)
                    .type(MediaType.TEXT_PLAIN)
                    .entity("refused")
                    .build();
        }
    }

    @Provider
    public static class Violations implements ExceptionMapper<ConstraintViolationException> {
        @Override
        public Response toResponse(ConstraintViolationException exception) {
            return Response.status(422)
                    .type(MediaType.TEXT_PLAIN)
                    .entity(exception.getConstraintViolations().size() + " violations")
                    .build();
        }
    }

    /** Adds a parameter before the request is matched. */
    @Provider
    @PreMatching
    public static class Rewriting implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            if (request.getHeaderString("X-Rewrite") != null) {
                request.setRequestUri(
                        request.getUriInfo().getBaseUri(),
                        request.getUriInfo()
                                .getRequestUriBuilder()
                                .queryParam("ids", 99)
                                .build());
            }
        }
    }

    /** Adds a header after it is matched. */
    @Provider
    public static class Tagging implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            request.getHeaders().add("X-Tag", "7");
        }
    }
}
