package dev.typebridge.internal.engine;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;

/** The locale and zone that a caller converts in. */
record LocaleAndZone(Locale locale, Optional<ZoneId> zone) {}
