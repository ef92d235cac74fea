package dev.typebridge.internal.client;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.vendor.Vendor;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Says which of a client's parameters Typebridge prints. The application's own providers win. */
final class Claims {

    private record Claim(boolean isTaken, @Nullable Printer printer) {}

    private final Printers printers;
    private final Vendor vendor;
    private final Map<Slot, Claim> claims = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // One for each client.
    private final ThreadLocal<Boolean> askingOthers = new ThreadLocal<>();

    Claims(Printers printers, Vendor vendor) {
        this.printers = printers;
        this.vendor = vendor;
    }

    boolean isAskingOthers() {
        return askingOthers.get() != null;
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
            boolean taken = slot.isNamed() && !slot.isForResolver() && askOthers(slot);
            claim = new Claim(taken, taken ? null : printers.of(slot).orElse(null));
            claims.put(slot, claim);
        }
        return claim;
    }

    private boolean askOthers(Slot slot) {
        Annotation[] annotations = slot.type().annotations().toArray(Annotation[]::new);
        askingOthers.set(true);
        try {
            return (slot.source() == Source.HEADER && vendor.reads(slot))
                    || slot.layers().stream()
                            .anyMatch(
                                    each -> vendor.isConvertedByApplication(each.rawType(), each.type(), annotations));
        } catch (RuntimeException cannotTell) {
            return true;
        } finally {
            askingOthers.remove();
        }
    }
}
