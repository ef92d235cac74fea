package dev.typebridge.it.apps.nobeans;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Set;

/** An application with no beans.xml and no bean. */
@ApplicationPath("api")
public class Kiosk extends Application {

    @Path("counter")
    @Produces("text/plain")
    public static class Counter {
        private final String name;

        public Counter(String name) {
            this.name = name;
        }

        @GET
        public String greet(@QueryParam("fail") boolean fail) {
            if (fail) {
                throw new IllegalStateException("closed");
            }
            return name;
        }
    }

    @Provider
    public static class AllFailures implements ExceptionMapper<Throwable> {
        @Override
        public Response toResponse(Throwable failure) {
            return Response.status(409)
                    .entity(failure.getClass().getSimpleName())
                    .build();
        }
    }

    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(AllFailures.class);
    }

    @Override
    @SuppressWarnings("deprecation") // Existing applications use it.
    public Set<Object> getSingletons() {
        return Set.of(new Counter("kiosk"));
    }
}
