package dev.typebridge.it.apps.parameters;

import dev.typebridge.it.apps.domain.Show;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;

@Path("reports")
@RequestScoped
public class Reports implements ReportApi {

    @Override
    public String report(LocalDate d, List<Long> ids, int n) {
        return Show.all(d, ids, n);
    }
}
