package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.glassfish.jersey.internal.MapPropertiesDelegate;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ContainerResponse;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.Test;

/** Jersey with no container running. */
class WithoutCdiIT {

    @Path("days")
    public static class Days {
        @GET
        public String get(@QueryParam("d") LocalDate d, @QueryParam("ids") List<Long> ids) {
            return d + " " + ids;
        }
    }

    private final ApplicationHandler application = new ApplicationHandler(new ResourceConfig(Days.class));

    private ContainerResponse get(String query) throws InterruptedException, ExecutionException {
        URI base = URI.create("/");
        return application
                .apply(new ContainerRequest(
                        base,
                        base.resolve("days?" + query),
                        "GET",
                        null,
                        new MapPropertiesDelegate(),
                        application.getConfiguration()))
                .get();
    }

    @Test
    void parametersGetTheBuiltInConverters() throws InterruptedException, ExecutionException {
        assertThat(get("d=2024-03-09&ids=1,2").getEntity()).isEqualTo("2024-03-09 [1, 2]");
        assertThat(get("d=x&ids=x").getEntity()).asString().contains("2 parameters are invalid.");
    }
}
