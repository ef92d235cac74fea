package dev.typebridge.it.apps.plain;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.Encoded;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.PathSegment;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The resource of an application that knows nothing of Typebridge. */
@Path("existing")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Existing {

    public static class Note {
        public String text;
        public LocalDate day;
    }

    public static class Paging {
        @QueryParam("offset")
        @DefaultValue("0")
        public int offset;

        @QueryParam("sort")
        public List<String> sort;
    }

    private static String show(Object... values) {
        return Stream.of(values)
                .map(value -> value instanceof Object[] array ? Arrays.toString(array) : String.valueOf(value))
                .collect(Collectors.joining("|"));
    }

    @GET
    @Path("scalars")
    public String scalars(
            @QueryParam("i") int i,
            @QueryParam("l") Long l,
            @QueryParam("d") double d,
            @QueryParam("b") boolean b,
            @QueryParam("c") @DefaultValue("z") char c,
            @QueryParam("s") String s,
            @QueryParam("n") BigDecimal n,
            @QueryParam("u") UUID u,
            @QueryParam("e") OwnTypes.Plain e) {
        return show(i, l, d, b, c, s, n, u, e);
    }

    @GET
    @Path("defaults")
    public String defaults(
            @QueryParam("f") @DefaultValue("10f") float f,
            @QueryParam("s") @DefaultValue("a,b") String s,
            @QueryParam("l") @DefaultValue("a,b") List<String> l) {
        return show(f, s, l);
    }

    @GET
    @Path("lists")
    public String lists(
            @QueryParam("ids") List<Long> ids,
            @QueryParam("names") List<String> names,
            @QueryParam("sorted") SortedSet<String> sorted,
            @HeaderParam("X-Tag") List<Integer> tags,
            @Context UriInfo uri) {
        return show(ids, names, sorted, tags, uri.getRequestUri().getRawQuery());
    }

    @GET
    @Path("own")
    public String own(
            @QueryParam("v") OwnTypes.ByValueOf v,
            @QueryParam("f") OwnTypes.ByFromString f,
            @QueryParam("w") OwnTypes.EveryWay w,
            @QueryParam("m") OwnTypes.Mode m,
            @QueryParam("vs") List<OwnTypes.ByValueOf> vs) {
        return show(v, f, w, m, vs);
    }

    @GET
    @Path("provided")
    public String provided(
            @QueryParam("p") OwnTypes.Point p, @QueryParam("y") Year y, @QueryParam("ys") List<Year> ys) {
        return show(p, y, ys);
    }

    @GET
    @Path("protocol/{segment}")
    public String protocol(
            @PathParam("segment") PathSegment segment,
            @MatrixParam("m") String matrix,
            @CookieParam("c") Cookie cookie,
            @CookieParam("c") String value,
            @HeaderParam("If-Modified-Since") Date since) {
        return show(
                segment.getPath(),
                matrix,
                cookie == null ? null : cookie.getValue(),
                value,
                since == null ? null : since.toInstant());
    }

    @GET
    @Path("encoded/{p}")
    public String encoded(
            @PathParam("p") @Encoded String p,
            @QueryParam("q") @Encoded String q,
            @QueryParam("l") @Encoded List<String> l) {
        return show(p, q, l);
    }

    @GET
    @Path("bean")
    public String bean(@BeanParam Paging paging) {
        return show(paging.offset, paging.sort);
    }

    @GET
    @Path("mapped")
    public String mapped(@QueryParam("n") @Max(10) int n) {
        throw new OwnTypes.Refused();
    }

    @POST
    @Path("form")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String form(@FormParam("n") int n, @FormParam("s") String s, @FormParam("l") List<String> l) {
        return show(n, s, l);
    }

    @POST
    @Path("form-defaults")
    public String formDefaults(@FormParam("l") @DefaultValue("b") List<String> l, @BeanParam Texts bean) {
        return show(l, bean.text);
    }

    public static class Texts {
        @FormParam("t")
        @DefaultValue("none")
        String text;
    }

    @POST
    @Path("form-entity")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String formEntity(@QueryParam("n") int n, MultivaluedMap<String, String> form) {
        return show(n, new TreeMap<>(form));
    }

    @POST
    @Path("raw")
    public String raw(@QueryParam("n") int n, String body) {
        return show(n, body);
    }

    @POST
    @Path("streamed")
    public String streamed(@QueryParam("n") int n, InputStream body) throws IOException {
        return show(n, body.transferTo(OutputStream.nullOutputStream()));
    }

    @POST
    @Path("json")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public Note json(@Valid Note note) {
        return note;
    }
}
