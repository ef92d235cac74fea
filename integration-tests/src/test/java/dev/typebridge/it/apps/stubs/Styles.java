package dev.typebridge.it.apps.stubs;

import dev.typebridge.it.apps.generatedapi.Box;
import dev.typebridge.it.apps.generatedapi.Fit;
import dev.typebridge.it.apps.generatedapi.StylesApi;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;

/** Implements the interface that OpenAPI Generator makes of styles.yaml. Liberty looks for the path on the class. */
@Path("/styles")
@RequestScoped
public class Styles implements StylesApi {

    @Override
    public String form(List<Long> ids, List<String> tags, List<Fit> sizes) {
        return ids + " " + quoted(tags) + " " + sizes;
    }

    @Override
    public String unexploded(List<Long> ids, List<String> tags, List<Fit> sizes) {
        return form(ids, tags, sizes);
    }

    @Override
    public String delimited(List<Long> ids, List<String> tags) {
        return ids + " " + quoted(tags);
    }

    @Override
    public String deep(Box box, Map<String, Integer> stock) {
        return show(box) + " " + stock;
    }

    @Override
    public String exploded(Box box) {
        return show(box);
    }

    @Override
    public String content(Box box) {
        return show(box);
    }

    @Override
    public String values(LocalDate day, Fit size, OffsetDateTime at, Integer pageSize) {
        return day + " " + size + " " + at + " " + pageSize;
    }

    @Override
    public String simple(List<Long> ids, List<Long> inHeader, LocalDate since) {
        return ids + " " + inHeader + " " + since;
    }

    @Override
    public String label(List<Long> ids) {
        return ids.toString();
    }

    @Override
    public String matrix(List<Long> ids) {
        return ids.toString();
    }

    @Override
    public String body(List<Long> ids, LocalDate day, Box box) {
        return ids + " " + day + " " + show(box);
    }

    private static List<String> quoted(List<String> texts) {
        return texts.stream().map(text -> "<" + text + ">").toList();
    }

    private static String show(Box box) {
        return box == null
                ? "null"
                : "Box(" + box.getW() + " " + box.getMaxLoad() + " " + box.getFit() + " " + box.getLabels() + ")";
    }
}
