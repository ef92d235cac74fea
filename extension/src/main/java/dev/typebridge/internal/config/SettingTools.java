package dev.typebridge.internal.config;

import dev.typebridge.bind.Binder;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.validation.Constraints;

/** What an application's settings are converted, bound and validated with. */
public record SettingTools(DefaultConverters converters, Binder binder, Constraints constraints) {}
