package dev.typebridge.it.apps.echo;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Tells a client what it sent. */
@Path("echo")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Echo {

    /** A client of this very application. */
    public static RestClientBuilder self(UriInfo uri) {
        return RestClientBuilder.newBuilder().baseUri(uri.getBaseUri());
    }

    /** A client of this resource. Its interface has no {@code @Path}, for which Payara would deploy it as a resource. */
    public static RestClientBuilder client(UriInfo uri) {
        return RestClientBuilder.newBuilder().baseUri(uri.getBaseUri().resolve("echo"));
    }

    @GET
    @Path("{rest: .*}")
    public String get(@Context UriInfo uri, @Context HttpHeaders headers, @MatrixParam("m") List<String> matrix) {
        URI sent = uri.getRequestUri();
        List<String> parts = new ArrayList<>();
        // Not every runtime keeps matrix values in the URI.
        parts.add(sent.getPath().replaceAll(".*/echo/|;.*", "")
                + matrix.stream().map(value -> ";m=" + value).collect(Collectors.joining()));
        if (sent.getRawQuery() != null) {
            parts.add(sorted(sent.getRawQuery()));
        }
        headers.getRequestHeaders().forEach((name, values) -> {
            if (name.toLowerCase(Locale.ROOT).matches("(x|if)-.*")) {
                parts.add(name.toLowerCase(Locale.ROOT) + ":" + String.join(",", values));
            }
        });
        headers.getCookies().forEach((name, cookie) -> parts.add("cookie:" + name + "=" + cookie.getValue()));
        return String.join(" ", parts);
    }

    @POST
    @Path("form")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String post(String form) {
        return sorted(form);
    }

    private static String sorted(String pairs) {
        return Stream.of(pairs.split("&", -1))
                .sorted(Comparator.comparing(pair -> pair.split("=", 2)[0]))
                .map(pair -> URLDecoder.decode(pair, UTF_8))
                .collect(Collectors.joining("&"));
    }
}
