package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.CurrentServices;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.rest.check.DeploymentCheck;
import dev.typebridge.internal.rest.check.DisabledBridgeCheck;
import dev.typebridge.internal.rest.constraint.ViolationMapper;
import dev.typebridge.internal.rest.input.Exchanges;
import dev.typebridge.internal.rest.input.Inputs;
import dev.typebridge.internal.rest.model.Resources;
import dev.typebridge.internal.rest.problem.ApplicationFailureMapper;
import dev.typebridge.internal.rest.problem.InvalidRequestMapper;
import dev.typebridge.internal.rest.vendor.RequestAccess;
import dev.typebridge.internal.rest.vendor.Vendor;
import dev.typebridge.internal.type.Types;
import dev.typebridge.internal.validation.Constraints;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import java.util.Collection;
import java.util.stream.Stream;

/** Registers the providers of one REST application. */
public final class Bridge {

    private static final String INSTALLED = "dev.typebridge.installed";
    private static final boolean SERVLET_PRESENT = Types.isPresent("jakarta.servlet.http.HttpServletRequest");

    private Bridge() {}

    public static boolean install(FeatureContext context) {
        Configuration configuration = context.getConfiguration();
        if (configuration.getRuntimeType() == RuntimeType.CLIENT) {
            return false;
        }
        if (configuration.getProperty(INSTALLED) != null) {
            return true;
        }
        Services services = CurrentServices.get();
        context.property(INSTALLED, true);
        if (!services.converters().settings().restEnabled()) {
            new DisabledBridgeCheck(services).registerIn(context);
            return true;
        }

        Vendor vendor = Vendor.ofServer(context, services);
        Inputs inputs = new Inputs(services, vendor);
        RequestAccess access = vendor.requestAccess(context);
        Exchanges exchanges = new Exchanges(vendor, access, services.converters());
        DeploymentCheck check = new DeploymentCheck(services, inputs, () -> classesOf(configuration));
        Parts parts = new Parts(
                services,
                vendor,
                access,
                services.shared(Resources.class, Resources::new),
                inputs,
                exchanges,
                new Sweep(services),
                new RoleGuard(services, access));
        if (parts.roles().isNeeded()) {
            vendor.register(context, parts.roles());
        }

        vendor.register(context, new ArrivalFilter(exchanges));
        vendor.register(
                context,
                SERVLET_PRESENT && !access.keepsForm() ? ServletMatchFilter.of(parts) : new MatchFilter(parts));
        vendor.register(context, new ParameterConverters(parts, check));
        vendor.register(context, new BodyReader(parts));
        vendor.register(context, new MethodCheck(parts, check));
        vendor.register(context, new InvalidRequestMapper());
        vendor.register(context, new ApplicationFailureMapper(vendor));
        if (Constraints.isApiPresent()) {
            vendor.register(context, new ViolationMapper(services, vendor, exchanges));
        }
        Integrations.register(context, parts);
        vendor.askWhenAbsent();
        return true;
    }

    private static Collection<Class<?>> classesOf(Configuration configuration) {
        return Stream.<Class<?>>concat(
                        configuration.getClasses().stream(),
                        configuration.getInstances().stream().map(Object::getClass))
                .toList();
    }
}
