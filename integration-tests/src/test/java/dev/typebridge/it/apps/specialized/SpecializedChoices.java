package dev.typebridge.it.apps.specialized;

import dev.typebridge.it.apps.alternatives.Choices.NamedRule;
import dev.typebridge.rest.Bind;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Specializes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Specialization, which CDI Lite does not have. */
@Path("choices-by-specialization")
@RequestScoped
@Produces("text/plain")
public class SpecializedChoices {

    public record Review(String v) {}

    @Dependent
    public static class LengthRule extends NamedRule<Review> {}

    @Dependent
    public static class ToneRule extends NamedRule<Review> {}

    @Dependent
    public static class SpamRule extends NamedRule<Review> {}

    @Dependent
    @Specializes
    public static class SpecialToneRule extends ToneRule {}

    @Dependent
    @Specializes
    @Alternative
    @Priority(10)
    public static class MockSpamRule extends SpamRule {}

    @GET
    @Path("review")
    public String review(@Bind Review form) {
        return "accepted";
    }
}
