package dev.typebridge.internal.rest;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.rest.BodyFaults;
import dev.typebridge.internal.json.rest.JsonProviders;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.Errors;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.FeatureContext;

/** Registers the providers of the optional integrations. */
final class Integrations {

    private Integrations() {}

    static void register(FeatureContext context, Parts parts) {
        View converters = parts.services().converters();
        parts.adapter()
                .register(
                        context,
                        new BodyFaults(converters, mistakes -> answer(mistakes, parts), ApplicationFailure::of));
        if (converters.settings().jsonEnabled()) {
            JsonProviders.register(context, converters);
        }
    }

    /** Lists the mistakes in a body after those of the method's other parameters. */
    private static WebApplicationException answer(BadDocument mistakes, Parts parts) {
        View converters = parts.services().converters();
        Exchange exchange = parts.exchanges().current();
        Errors errors = exchange == null
                ? new Errors(converters.settings(), converters.locale())
                : exchange.request().errors();
        if (exchange != null && exchange.endpoint() != null) {
            exchange.body(Exchange.Body.TAKEN, null);
            WebApplicationException swept = parts.sweep().answer(exchange);
            if (!(swept instanceof InvalidRequestException others)) {
                return swept;
            }
            errors.addAll(others);
        }
        add(mistakes, errors);
        return errors.toException();
    }

    /** Adds the client's mistakes behind a failure to read a body. */
    static void addMistakes(Exception failure, View converters, Errors errors) {
        BodyFaults.mistakesIn(failure, converters).ifPresent(mistakes -> add(mistakes, errors));
    }

    private static void add(BadDocument mistakes, Errors errors) {
        mistakes.faults().forEach(fault -> errors.addRefusal(Source.BODY, fault.path(), fault.refusal()));
        errors.addOmitted(mistakes.omitted());
    }
}
