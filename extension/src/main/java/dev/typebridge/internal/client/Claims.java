package dev.typebridge.internal.client;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.OtherProviders;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.Slot;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Says which of a client's parameters Typebridge prints. The application's own providers win. */
final class Claims {

    private record Claim(boolean isTaken, @Nullable Printer printer) {}

    private final Printers printers;
    private final RuntimeParams runtime;
    private final OtherProviders others;
    private final Map<Slot, Claim> claims = new ConcurrentHashMap<>();

    Claims(Printers printers, RuntimeParams runtime) {
        this.printers = printers;
        this.runtime = runtime;
        this.others = new OtherProviders(runtime);
    }

    boolean isAskingOthers() {
        return others.areBeingAsked();
    }

    Optional<Printer> printerOf(Slot slot) {
        return Optional.ofNullable(claimOf(slot).printer());
    }

    boolean isTaken(Slot slot) {
        return claimOf(slot).isTaken();
    }

    private Claim claimOf(Slot slot) {
        Claim claim = claims.get(slot);
        if (claim == null) {
            // Not computeIfAbsent: this runs the application's code.
            boolean taken = slot.isNamed()
                    && !slot.isForResolver()
                    && ((slot.source() == Source.HEADER && runtime.reads(slot)) || others.convert(slot));
            claim = new Claim(taken, taken ? null : printers.of(slot).orElse(null));
            claims.put(slot, claim);
        }
        return claim;
    }
}
