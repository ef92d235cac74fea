package dev.typebridge.internal.rest;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.BodyFaults;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.FeatureContext;

/** Registers the providers of the optional integrations. */
final class JsonIntegration {

    private JsonIntegration() {}

    static void register(FeatureContext context, BridgeContext bridge) {
        DefaultConverters converters = bridge.services().converters();
        bridge.adapter()
                .register(
                        context,
                        new BodyFaults(converters, mistakes -> answer(mistakes, bridge), ApplicationFailure::of));
        if (converters.settings().jsonEnabled()) {
            RuntimeAdapter.Finder.KNOWN.registerJson(context, converters);
        }
    }

    /** Lists the mistakes in a body after those of the method's other parameters. */
    private static WebApplicationException answer(Refusal mistakes, BridgeContext bridge) {
        DefaultConverters converters = bridge.services().converters();
        RequestState state = bridge.currentRequest().current();
        RequestErrors errors = state == null
                ? new RequestErrors(converters.settings(), converters.locale())
                : state.request().errors();
        if (state != null && state.endpoint() != null) {
            state.body(RequestState.Body.TAKEN, null);
            WebApplicationException swept = bridge.errorCollector().answer(state);
            if (!(swept instanceof InvalidRequestException others)) {
                return swept;
            }
            errors.addAll(others);
        }
        errors.addRefusal(Source.BODY, "", mistakes);
        return errors.toException();
    }

    /** Adds the client's mistakes behind a failure to read a body. */
    static void addMistakes(Exception failure, DefaultConverters converters, RequestErrors errors) {
        BodyFaults.mistakesIn(failure, converters).ifPresent(mistakes -> errors.addRefusal(Source.BODY, "", mistakes));
    }
}
