package dev.typebridge.it.apps.stereotyped;

import dev.typebridge.Converter;
import dev.typebridge.it.apps.alternatives.Choices.Label;
import dev.typebridge.it.apps.alternatives.Choices.NamedResolver;
import dev.typebridge.it.apps.alternatives.Choices.NamedRule;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.Stereotype;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Priorities on stereotypes, which came with CDI 4.0, and on producers, which came with 4.1. */
@Path("choices-by-stereotype")
@RequestScoped
@jakarta.ws.rs.Produces("text/plain")
public class StereotypedChoices {

    @Stereotype
    @Priority(20)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Priority20 {}

    @Stereotype
    @Priority20
    @Retention(RetentionPolicy.RUNTIME)
    public @interface At20 {}

    @Stereotype
    @Alternative
    @At20
    @Retention(RetentionPolicy.RUNTIME)
    public @interface AlternativeAt20 {}

    @Stereotype
    @Alternative
    @Priority(9000)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface HighAlternative {}

    @Stereotype
    @HighAlternative
    @Retention(RetentionPolicy.RUNTIME)
    public @interface AlternativeAt9000 {}

    public record Voucher(String maker) {}

    @Dependent
    public static class VoucherConverter implements Converter<String, Voucher> {
        @Override
        public Voucher convert(String text) {
            return new Voucher("VoucherConverter");
        }
    }

    @Dependent
    @AlternativeAt20
    public static class LowVoucherConverter implements Converter<String, Voucher> {
        @Override
        public Voucher convert(String text) {
            return new Voucher("LowVoucherConverter");
        }
    }

    @Dependent
    @Alternative
    @Priority(30)
    public static class HighVoucherConverter implements Converter<String, Voucher> {
        @Override
        public Voucher convert(String text) {
            return new Voucher("HighVoucherConverter");
        }
    }

    @GET
    @Path("voucher")
    public String voucher(@QueryParam("v") Voucher value) {
        return value.maker();
    }

    public record Ticket(String maker) {}

    @Dependent
    @Priority(100)
    public static class TicketConverter implements Converter<String, Ticket> {
        @Override
        public Ticket convert(String text) {
            return new Ticket("TicketConverter");
        }
    }

    @Dependent
    public static class TicketProducer {
        @Produces
        @At20
        Converter<String, Ticket> converter() {
            return text -> new Ticket("TicketProducer");
        }
    }

    @GET
    @Path("ticket")
    public String ticket(@QueryParam("v") Ticket value) {
        return value.maker();
    }

    public record Refund(String v) {}

    @Dependent
    public static class RefundRule extends NamedRule<Refund> {}

    @Dependent
    @Alternative
    @Priority(7000)
    public static class LowRefundRule extends NamedRule<Refund> {}

    @Dependent
    @AlternativeAt9000
    public static class HighRefundRule extends NamedRule<Refund> {}

    @GET
    @Path("refund")
    public String refund(@Bind Refund form) {
        return "accepted";
    }

    @Dependent
    @Priority(100)
    public static class LateRegionResolver extends NamedResolver {
        public LateRegionResolver() {
            super("region");
        }
    }

    @Dependent
    @At20
    public static class UrgentRegionResolver extends NamedResolver {
        public UrgentRegionResolver() {
            super("region");
        }
    }

    @GET
    @Path("region")
    public String region(@HeaderParam(ArgumentResolver.SLOT) @Label("region") String resolver) {
        return resolver;
    }

    public record Seat(String maker) {}

    @Dependent
    @Alternative
    @Priority(10)
    public static class SeatConverter implements Converter<String, Seat> {
        @Override
        public Seat convert(String text) {
            return new Seat("SeatConverter");
        }
    }

    @Dependent
    public static class SeatProducer {
        @Produces
        @Alternative
        @Priority(20)
        Converter<String, Seat> converter() {
            return text -> new Seat("SeatProducer");
        }
    }

    @Inject
    Instance<Converter<String, Seat>> injected;

    @GET
    @Path("seat")
    public String seat(@QueryParam("v") Seat value) {
        return value.maker();
    }

    @GET
    @Path("injected-seat")
    public String injectedSeat() {
        return injected.get().convert("").maker();
    }
}
