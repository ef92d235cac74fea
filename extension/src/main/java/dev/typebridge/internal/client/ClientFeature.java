package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.Spellings;
import dev.typebridge.internal.json.rest.JsonProviders;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.Resources;
import dev.typebridge.internal.rest.vendor.Vendor;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Registers the providers of one client. */
@ConstrainedTo(RuntimeType.CLIENT)
public final class ClientFeature implements Feature {

    static final String PROPERTY = "dev.typebridge.client";

    private final Spellings spellings;
    private final Printers printers;
    private final Bundles bundles = new Bundles();
    private final Resources interfaces = new Resources();
    private final Set<Method> unsendable = ConcurrentHashMap.newKeySet();
    private final Supplier<QueryStyle> style;

    ClientFeature(View converters, Supplier<QueryStyle> style) {
        this.spellings = new Spellings(converters);
        this.printers = new Printers(spellings, bundles);
        this.style = style;
    }

    /** Reads an interface, and throws for every mistake in its format annotations. */
    void add(Class<?> api) {
        Problems problems = new Problems();
        for (ResourceClass resource : interfaces.reachableFrom(List.of(api))) {
            resource.declarations().filter(each -> each.slot().isNamed()).forEach(declaration -> {
                try {
                    printers.of(declaration.slot());
                } catch (DeclarationException e) {
                    problems.add(declaration.place(), String.valueOf(e.getMessage()));
                }
            });
            resource.methods().values().stream()
                    .filter(method -> method.parameters().stream()
                            .anyMatch(each -> each.slot().has(Bind.class)))
                    .forEach(method -> unsendable.add(method.method()));
        }
        if (!problems.isEmpty()) {
            throw problems.toException();
        }
    }

    @Override
    public boolean configure(FeatureContext context) {
        Vendor vendor = Vendor.of(context);
        if (!vendor.isRecognized()) {
            // Other clients pass some values by the converters, and would send a placeholder or half a request.
            return false;
        }
        context.register(new ClientConverters(interfaces, printers, vendor));
        context.register(new Unbundler(bundles, style, unsendable));
        if (spellings.converters().settings().jsonEnabled()) {
            JsonProviders.register(context, spellings.converters());
        }
        return true;
    }
}
