package dev.typebridge.benchmarks.server;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes an application of 200 resource methods and 50 converters, whose only difference is who converts. */
final class Sources {

    static final int RESOURCES = 50;

    /** Four methods, and a type that needs a converter. */
    private static final String RESOURCE = """
            public record Code#(String text) {}

            @Path("r#") @ApplicationScoped @Produces("text/plain")
            public static class Resource# {
                @GET @Path("none") public String none() { return "ok"; }

                @GET @Path("six") public String six(@QueryParam("id") UUID id, @QueryParam("day") LocalDate day,
                        @QueryParam("at") Instant at, @QueryParam("limit") int limit,
                        @QueryParam("status") Status status, @QueryParam("code") Code# code) {
                    return id + " " + day.getYear() + " " + at.getEpochSecond() + " " + limit + status + code.text();
                }

                @GET @Path("one/{code}") public String one(@PathParam("code") Code# code) { return code.text(); }

                @GET @Path("day") public String day(@QueryParam("day") LocalDate day) { return day.toString(); }
            }
            """;

    private static final String CONVERTER = """
            @ApplicationScoped
            public static class Converter# {
                @dev.typebridge.Converts public Code# read(String text) { return new Code#(text); }
            }
            """;

    private static final String PROVIDER = """
            @Provider
            public static class Converters implements ParamConverterProvider {
                @SuppressWarnings("unchecked")
                public <T> ParamConverter<T> getConverter(
                        Class<T> type, java.lang.reflect.Type generic, java.lang.annotation.Annotation[] annotations) {
                    if (type == LocalDate.class) return (ParamConverter<T>) new Reading<>(LocalDate::parse);
                    if (type == Instant.class) return (ParamConverter<T>) new Reading<>(Instant::parse);
                    if (type == UUID.class) return (ParamConverter<T>) new Reading<>(UUID::fromString);
                    #
                    return null;
                }
            }

            record Reading<T>(java.util.function.Function<String, T> read) implements ParamConverter<T> {
                public T fromString(String text) { return text == null ? null : read.apply(text); }
                public String toString(T value) { return value.toString(); }
            }
            """;

    private static final String HEAD = """
            package shop;

            import jakarta.enterprise.context.ApplicationScoped;
            import jakarta.ws.rs.*;
            import jakarta.ws.rs.ext.*;
            import java.time.*;
            import java.util.UUID;

            public class Shop {
                public enum Status { OPEN, SHIPPED }
            """;

    private Sources() {}

    static String shop(boolean withJar) {
        String converters = withJar
                ? numbered(CONVERTER)
                : PROVIDER.replace(
                        "#",
                        numbered("if (type == Code#.class) return (ParamConverter<T>) new Reading<>(Code#::new);\n"));
        return HEAD + numbered(RESOURCE) + converters + "}\n";
    }

    private static String numbered(String template) {
        return IntStream.range(0, RESOURCES)
                .mapToObj(i -> template.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
    }
}
