package dev.typebridge.internal.builtin.time.zone;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** A name such as CET, whose meaning may depend on the date and on where it is read. */
public interface ZoneName {

    /**
     * Gives the moment that a local time under this name stands for.
     *
     * @param home the zone of text that names none, which has the first claim to a name that it shares
     */
    ZonedDateTime place(LocalDateTime local, @Nullable ZoneId home);
}
