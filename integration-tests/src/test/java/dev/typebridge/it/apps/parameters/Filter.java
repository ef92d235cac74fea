package dev.typebridge.it.apps.parameters;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;

public class Filter {

    @QueryParam("from")
    @DateTimeFormat(pattern = "dd.MM.yyyy")
    LocalDate start;

    @QueryParam("min")
    @DefaultValue("1")
    @Min(1)
    int least;

    @QueryParam("ids")
    List<Long> ids;

    @HeaderParam("X-Color")
    Color color;

    @Override
    public String toString() {
        return Show.all(start, least, ids, color);
    }
}
