package dev.typebridge.it.apps.wire;

import dev.typebridge.bind.BindName;
import dev.typebridge.bind.NotBound;
import dev.typebridge.bind.Required;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.Explode;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterStyle;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

/** Parameters in the forms that JavaScript clients and OpenAPI's styles give them. */
@Path("wire")
@Produces("text/plain;charset=UTF-8")
@RequestScoped
public class WireForms {

    public record Box(
            Integer w,
            @BindName("height") Integer h,
            @NotBound String owner) {}

    public static class Filters {
        @QueryParam("ids")
        List<Long> ids;

        @QueryParam("box")
        Box box;

        @Required
        @QueryParam("n")
        int n;
    }

    @GET
    @Path("lists")
    public String lists(
            @QueryParam("ids") List<Long> ids,
            @QueryParam("tags") List<String> tags,
            @QueryParam("set") SortedSet<Integer> set) {
        return ids + " " + tags + " " + set;
    }

    @POST
    @Path("lists")
    public String formLists(@FormParam("ids") List<Long> ids, @FormParam("tags") List<String> tags) {
        return ids + " " + tags;
    }

    @GET
    @Path("namesakes")
    public String namesakes(@QueryParam("ids") List<Long> ids, @QueryParam("ids[]") List<Long> own) {
        return ids + " " + own;
    }

    @GET
    @Path("twice")
    public String twice(@QueryParam("tags") List<String> tags, @QueryParam("tags") String first) {
        return tags + " " + first;
    }

    @GET
    @Path("bean")
    public String bean(@BeanParam Filters filters) {
        return filters.ids + " " + filters.box + " " + filters.n;
    }

    @GET
    @Path("styles")
    @Parameter(name = "above", in = ParameterIn.QUERY, explode = Explode.FALSE)
    public String styles(
            @QueryParam("csv") @Parameter(explode = Explode.FALSE) List<String> csv,
            @QueryParam("pipes") @Parameter(style = ParameterStyle.PIPEDELIMITED) List<Integer> pipes,
            @QueryParam("spaces") @Parameter(style = ParameterStyle.SPACEDELIMITED) List<String> spaces,
            @QueryParam("above") List<String> above) {
        return Stream.of(csv, pipes, spaces, above)
                .map(list -> list.size() + "" + list)
                .collect(Collectors.joining(" "));
    }

    @GET
    @Path("objects")
    public String objects(
            @QueryParam("box") Box box,
            @QueryParam("counts") Map<String, Integer> counts,
            @QueryParam("boxes") List<Box> boxes) {
        return box + " " + counts + " " + boxes;
    }

    @POST
    @Path("objects")
    public String formObjects(@FormParam("box") Box box) {
        return String.valueOf(box);
    }

    @GET
    @Path("required")
    public String required(
            @Required @QueryParam("n") int n,
            @Required @QueryParam("ids") List<Long> ids,
            @Required @QueryParam("q") String q,
            @Required @QueryParam("box") Box box) {
        return n + " " + ids + " " + q + " " + box.w();
    }

    @POST
    @Path("required")
    public String formRequired(@Required @FormParam("n") int n, @Required @FormParam("tags") List<String> tags) {
        return n + " " + tags;
    }

    public static class Basket {
        public String name;
        public final List<String> items = new ArrayList<>();
    }

    @GET
    @Path("basket")
    public String basket(@Bind Basket basket) {
        return basket.name + " " + basket.items;
    }

    public record Meta(LocalDate due, @NotBound String owner) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Parcel(
            Meta meta, byte[] bytes, InputStream stream, Integer count, String note, List<Integer> sizes) {}

    @POST
    @Path("parcel")
    public String parcel(@Bind Parcel parcel) throws IOException {
        return Stream.of(
                        parcel.meta(),
                        parcel.bytes() == null ? null : new String(parcel.bytes(), StandardCharsets.UTF_8),
                        parcel.stream() == null
                                ? null
                                : new String(parcel.stream().readAllBytes(), StandardCharsets.UTF_8),
                        parcel.count(),
                        parcel.note(),
                        parcel.sizes())
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }
}
