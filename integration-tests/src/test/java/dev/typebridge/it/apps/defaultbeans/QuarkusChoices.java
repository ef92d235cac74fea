package dev.typebridge.it.apps.defaultbeans;

import dev.typebridge.Converter;
import dev.typebridge.it.apps.alternatives.Choices.Label;
import dev.typebridge.it.apps.alternatives.Choices.NamedResolver;
import dev.typebridge.it.apps.alternatives.Choices.NamedRule;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import io.quarkus.arc.DefaultBean;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;

/** The ways of Quarkus: default beans, and alternatives that its configuration selects. */
@Path("choices-of-quarkus")
@RequestScoped
@Produces("text/plain")
public class QuarkusChoices {

    public record Badge(String maker) {}

    @Dependent
    @DefaultBean
    @Priority(1)
    public static class DefaultBadgeConverter implements Converter<String, Badge> {
        @Override
        public Badge convert(String text) {
            return new Badge("DefaultBadgeConverter");
        }
    }

    @Dependent
    public static class BadgeConverter implements Converter<String, Badge> {
        @Override
        public Badge convert(String text) {
            return new Badge("BadgeConverter");
        }
    }

    @GET
    @Path("badge")
    public String badge(@QueryParam("v") Badge value) {
        return value.maker();
    }

    public record Invite(String v) {}

    @Dependent
    @DefaultBean
    public static class DefaultInviteRule extends NamedRule<Invite> {}

    @Dependent
    public static class InviteRule extends NamedRule<Invite> {}

    @GET
    @Path("invite")
    public String invite(@Bind Invite form) {
        return "accepted";
    }

    @Dependent
    @DefaultBean
    public static class DefaultThemeResolver extends NamedResolver {
        public DefaultThemeResolver() {
            super("theme", "font");
        }
    }

    @Dependent
    public static class ThemeResolver extends NamedResolver {
        public ThemeResolver() {
            super("theme");
        }
    }

    @GET
    @Path("theme")
    public String theme(@HeaderParam(ArgumentResolver.SLOT) @Label("theme") String resolver) {
        return resolver;
    }

    @GET
    @Path("font")
    public String font(@HeaderParam(ArgumentResolver.SLOT) @Label("font") String resolver) {
        return resolver;
    }

    public record Stamp(String maker) {}

    @Dependent
    @Alternative
    @Priority(9000)
    public static class StampConverter implements Converter<String, Stamp> {
        @Override
        public Stamp convert(String text) {
            return new Stamp("StampConverter");
        }
    }

    @Dependent
    @Alternative
    public static class ConfiguredStampConverter implements Converter<String, Stamp> {
        @Override
        public Stamp convert(String text) {
            return new Stamp("ConfiguredStampConverter");
        }
    }

    @GET
    @Path("stamp")
    public String stamp(@QueryParam("v") Stamp value) {
        return value.maker();
    }
}
