package dev.typebridge.internal.client;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.OtherProviders;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ParamSpec;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Says which of a client's parameters Typebridge prints. The application's own providers win. */
final class ClientParamOwners {

    private record Claim(boolean isTaken, @Nullable ArgumentPrinter printer) {}

    private final ArgumentPrinters printers;
    private final RuntimeParams runtime;
    private final OtherProviders others;
    private final Map<ParamSpec, Claim> claims = new ConcurrentHashMap<>();

    ClientParamOwners(ArgumentPrinters printers, RuntimeParams runtime) {
        this.printers = printers;
        this.runtime = runtime;
        this.others = new OtherProviders(runtime);
    }

    boolean isAskingOthers() {
        return others.areBeingAsked();
    }

    Optional<ArgumentPrinter> printerOf(ParamSpec spec) {
        return Optional.ofNullable(claimOf(spec).printer());
    }

    boolean isTaken(ParamSpec spec) {
        return claimOf(spec).isTaken();
    }

    private Claim claimOf(ParamSpec spec) {
        Claim claim = claims.get(spec);
        if (claim == null) {
            // Not computeIfAbsent: this runs the application's code.
            boolean taken = spec.isNamed()
                    && !spec.isForResolver()
                    && ((spec.source() == Source.HEADER && runtime.reads(spec)) || others.convert(spec));
            claim = new Claim(taken, taken ? null : printers.of(spec).orElse(null));
            claims.put(spec, claim);
        }
        return claim;
    }
}
