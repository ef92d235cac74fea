package dev.typebridge.it.apps.interpolated;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import java.util.Locale;
import org.glassfish.jersey.server.validation.ValidationConfig;

/** Gives Jersey a message interpolator of its own. */
@Path("tickets")
@RequestScoped
@Produces("text/plain")
public class Tickets {

    @Provider
    public static class Wording implements ContextResolver<ValidationConfig> {
        @Override
        public ValidationConfig getContext(Class<?> type) {
            return new ValidationConfig().messageInterpolator(new MessageInterpolator() {
                @Override
                public String interpolate(String template, MessageInterpolator.Context context) {
                    return template.equals("{id.missing}") ? "Name a ticket" : template;
                }

                @Override
                public String interpolate(String template, MessageInterpolator.Context context, Locale locale) {
                    return interpolate(template, context);
                }
            });
        }
    }

    @GET
    public String find(@QueryParam("id") @NotNull(message = "{id.missing}") String id, @QueryParam("n") int n) {
        return id;
    }
}
