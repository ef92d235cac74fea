package dev.typebridge.it.apps.parameters;

import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.net.URL;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;

/** Collections other than a list, which some runtimes would make in their own way. */
@Path("kinds")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
@SuppressWarnings({"NonApiType", "URLEqualsHashCode"}) // The declarations are what is tested.
public class Kinds {

    @GET
    @Path("set")
    public String set(@QueryParam("v") @Size(max = 3) Set<Integer> v, @QueryParam("n") int n) {
        return Show.all(v);
    }

    @GET
    @Path("texts")
    public String texts(@QueryParam("v") Set<String> v) {
        return Show.all(v);
    }

    @GET
    @Path("linked-set")
    public String linkedSet(@QueryParam("v") @DefaultValue("9,8") LinkedHashSet<Integer> v) {
        return Show.all(v);
    }

    @GET
    @Path("enum-set")
    public String enumSet(@QueryParam("v") EnumSet<Color> v) {
        return Show.all(v);
    }

    @GET
    @Path("navigable")
    public String navigable(@QueryParam("v") NavigableSet<Integer> v) {
        return Show.all(v);
    }

    @GET
    @Path("deque")
    public String deque(@QueryParam("v") Deque<Integer> v) {
        return Show.all(v);
    }

    @GET
    @Path("collection")
    public String collection(@QueryParam("v") Collection<Integer> v) {
        return Show.all(v);
    }

    @GET
    @Path("iterable")
    public String iterable(@QueryParam("v") Iterable<Integer> v) {
        return Show.all(v);
    }

    @GET
    @Path("stream")
    public String stream(@QueryParam("v") Stream<Integer> v) {
        return Show.all(v.toList());
    }

    @GET
    @Path("addresses")
    public String addresses(@QueryParam("v") Set<URL> v) {
        return Show.all(v);
    }

    @GET
    @Path("arrays")
    public String arrays(@QueryParam("v") Color[] colors, @QueryParam("n") long[] numbers) {
        return Arrays.toString(colors) + " " + Arrays.toString(numbers);
    }

    @GET
    @Path("optional/{color}/{n}/{all}")
    public String optional(
            @PathParam("color") Optional<Color> color,
            @PathParam("n") OptionalInt n,
            @PathParam("all") Optional<List<Integer>> all) {
        return Show.all(color.orElseThrow(), n, all.orElseThrow());
    }

    @GET
    @Path("cookies")
    public String cookies(
            @CookieParam("n") int n,
            @CookieParam("b") boolean b,
            @CookieParam("v") List<Color> v,
            @CookieParam("a") long[] a) {
        return Show.all(n, b, v) + " " + Arrays.toString(a);
    }

    @POST
    @Path("form-texts")
    public String formTexts(@FormParam("v") Collection<String> v) {
        return Show.all(v);
    }

    @GET
    @Path("namesakes")
    public String namesakes(@QueryParam("v") Set<Integer> v, @QueryParam("v") Integer first) {
        return Show.all(v, first);
    }

    @POST
    @Path("sources")
    public String sources(@HeaderParam("X-V") Deque<Integer> h, @FormParam("v") Set<Integer> f) {
        return Show.all(h, f);
    }

    @GET
    @Path("bean")
    public String bean(@BeanParam @Valid Members members) {
        return Show.all(members);
    }

    @POST
    @Path("form-bean")
    public String formBean(@BeanParam Form form) {
        return Show.all(form);
    }

    @GET
    @Path("optional-bean")
    public String optionalBean(@BeanParam Optionals bean) {
        return Show.all(bean.text.map(String::length), bean.color.map(Color::name), bean.number.map(n -> n + 1));
    }

    @Path("located")
    public Located located() {
        return new Located();
    }

    public static class Members {
        @QueryParam("v")
        @Size(max = 3)
        Set<Integer> set;

        @QueryParam("n")
        OptionalInt number;

        @BeanParam
        Inner inner;

        @Override
        public String toString() {
            return Show.all(set, number, inner);
        }
    }

    public static class Optionals {
        @QueryParam("t")
        Optional<String> text;

        @QueryParam("c")
        Optional<Color> color;

        @QueryParam("n")
        @DefaultValue("4")
        Optional<Integer> number;
    }

    public static class Inner {
        @QueryParam("s")
        private SortedSet<Color> sorted;

        @Override
        public String toString() {
            return Show.all(sorted);
        }
    }

    public static class Form {
        @FormParam("v")
        List<Integer> list;

        @Override
        public String toString() {
            return Show.all(list);
        }
    }

    @Produces("text/plain;charset=UTF-8")
    public static class Located {
        @GET
        public String set(@QueryParam("v") Set<Integer> v) {
            return Show.all(v);
        }
    }
}
