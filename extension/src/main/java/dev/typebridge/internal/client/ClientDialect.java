package dev.typebridge.internal.client;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.input.ConfiguredParams;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.type.Adapters;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jspecify.annotations.Nullable;

/** What differs between MicroProfile clients. By default, a converter gets each argument whole, with its annotations. */
public interface ClientDialect {

    String INVOKED_METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";

    /** A service that recognizes the client. */
    interface Finder {
        Finder KNOWN = Adapters.load(Finder.class);

        ClientDialect find(RestClientBuilder builder);

        void registerJson(FeatureContext context, DefaultConverters converters);
    }

    /** Says which parameters the client's other providers print. */
    default RuntimeParams params(FeatureContext context) {
        return new ConfiguredParams(context.getConfiguration());
    }

    default QueryStyle queryStyle(RestClientBuilder builder) {
        return QueryStyle.MULTI_PAIRS;
    }

    default void register(ParamConverterProvider converters, FeatureContext context, RestClientBuilder builder) {
        context.register(converters);
    }

    /** Gives the providers of a client that {@link #convertsElements}, among them those that come after Typebridge's. */
    default Collection<?> providers(RestClientBuilder builder) {
        return List.of();
    }

    default @Nullable Method invokedMethod(ClientRequestContext request) {
        return request.getProperty(INVOKED_METHOD) instanceof Method method ? method : null;
    }

    /**
     * Tells whether the client takes containers apart before a converter sees them. Such a client shows a filter the
     * {@link #arguments} of the call, from which their values are written anew.
     */
    default boolean convertsElements() {
        return false;
    }

    default List<?> arguments(ClientRequestContext request) {
        return List.of();
    }

    /** Tells whether a converter is told the declared type of a parameter, and not just the class of its value. */
    default boolean tellsDeclaredType() {
        return true;
    }

    /** Tells whether the client may ask for this argument's converter without its parameter annotation. */
    default boolean goesUnnamed(
            ClientArgument argument, Class<?> raw, @Nullable Type generic, boolean withoutAnnotations) {
        return false;
    }

    /** Tells whether the present call of {@code getConverter}, which has no annotations, is for such an argument. */
    default boolean meansUnnamed() {
        return true;
    }

    default boolean asksNoConverterFor(ClientArgument argument) {
        return false;
    }

    /** Tells whether a member of a {@code @BeanParam} is sent, by the client or from the {@link #arguments}. */
    default boolean sends(BeanMember member) {
        return true;
    }

    /** Gives a request that has no entity an empty form. */
    default void addForm(ClientRequestContext request) {
        request.setEntity(new Form(), new Annotation[0], MediaType.APPLICATION_FORM_URLENCODED_TYPE);
        request.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED);
    }

    /** Tells whether a provider is asked about a class only until it has declined once. */
    default boolean remembersRefusals() {
        return false;
    }

    /** Tells whether the client fails on a type that it could not also read without a provider. */
    default boolean printsOnlyWhatItReads() {
        return false;
    }

    /** Tells whether the client, left to itself, sends the keys of a map as names. */
    default boolean spreadsMaps() {
        return false;
    }

    /** Tells whether the client takes an {@code @Encoded} argument for text that is encoded already. */
    default boolean honoursEncoded() {
        return false;
    }

    /** Tells whether the entity of a request with this method is gone before any filter or provider sees it. */
    default boolean dropsEntityOf(String httpMethod) {
        return false;
    }

    /** Gives the reason why every call with an argument for this parameter fails before a converter is asked, if it does. */
    default Optional<String> failureOf(ParamSpec spec) {
        return Optional.empty();
    }
}
