package dev.typebridge.example.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.EntityPart;
import java.io.File;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Serves axios, and answers with what it has received. */
@Path("/")
@Produces("text/plain;charset=UTF-8")
public class Parcels {

    public record Line(String sku, int qty) {}

    public record Address(String city, List<String> floors) {}

    public record Parcel(List<Long> ids, Address address, List<Line> lines, Map<String, String> notes, Instant sent) {}

    public record Meta(String title, LocalDate due, List<Line> lines) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Upload(Meta meta, EntityPart file, byte[] seal, List<Integer> pages) {}

    @GET
    @Produces("text/html")
    public String page() {
        return "<!doctype html><meta charset=utf-8><script src=axios.js></script>";
    }

    @GET
    @Path("axios.js")
    @Produces("text/javascript")
    public File axios() {
        return new File("target/npm/node_modules/axios/dist/axios.min.js");
    }

    @GET
    @Path("lists")
    public String lists(@QueryParam("ids") List<Long> ids, @QueryParam("tags") List<String> tags) {
        return ids + " " + String.join("|", tags);
    }

    @POST
    @Path("lists")
    public String listsInAForm(@FormParam("ids") List<Long> ids, @FormParam("tags") List<String> tags) {
        return lists(ids, tags);
    }

    @GET
    @Path("dates")
    public String dates(
            @QueryParam("at") Instant at,
            @QueryParam("now") Instant now,
            @QueryParam("day") @DateTimeFormat(zone = "Europe/Berlin") LocalDate day,
            @QueryParam("time") @DateTimeFormat(zone = "Europe/Berlin") LocalDateTime time) {
        return at + " " + now + " " + day + " " + time;
    }

    @GET
    @Path("filter")
    public String filter(@QueryParam("filter") Address filter) {
        return String.valueOf(filter);
    }

    @GET
    @Path("parcel")
    public String inTheQuery(@Bind(strict = true) Parcel parcel) {
        return parcel.toString();
    }

    @POST
    @Path("parcel")
    public String inAForm(@Bind(strict = true) Parcel parcel) {
        return parcel.toString();
    }

    @POST
    @Path("upload")
    public String upload(@Bind Upload upload) throws IOException {
        return upload.meta() + " " + upload.file().getFileName().orElseThrow() + "="
                + new String(upload.file().getContent().readAllBytes(), UTF_8) + " " + Arrays.toString(upload.seal())
                + " " + upload.pages();
    }
}
