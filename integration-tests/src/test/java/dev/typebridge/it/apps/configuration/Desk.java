package dev.typebridge.it.apps.configuration;

import dev.typebridge.Setting;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.domain.Sku;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Path("desk")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Desk {

    public record Mail(
            @NotBlank String host,
            @DefaultValue("25") @Max(9999) int port,
            Duration readTimeout,
            List<String> copyTo) {}

    public record Relay(
            @NotBlank String host, @DefaultValue("25") int port) {}

    public record Routing(List<String> greetings, Map<String, Relay> regions, Relay main) {}

    @Inject
    @Setting("desk.routing")
    Routing routing;

    @Inject
    @Setting(value = "desk.motto", defaultValue = "none")
    String motto;

    @Inject
    Counter counter;

    @Inject
    @Setting("desk.cutoff")
    @DateTimeFormat(pattern = "dd.MM.yyyy")
    LocalDate cutoff;

    @Inject
    @Setting(value = "desk.size", defaultValue = "20")
    int size;

    @Inject
    @Setting("desk.featured")
    List<Sku> featured;

    @Inject
    @Setting("desk.note")
    Optional<String> note;

    @Inject
    @Setting("desk.mail")
    Mail mail;

    @GET
    @Path("routing")
    public String routing() {
        return routing + " " + motto + " " + counter;
    }

    @GET
    @Path("values")
    public String values() {
        return cutoff + " " + size + " " + featured.size() + " " + note;
    }

    @GET
    @Path("mail")
    public String mail() {
        return mail.toString();
    }
}
