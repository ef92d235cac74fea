package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.rest.input.Exchanges;
import dev.typebridge.internal.rest.input.Inputs;
import dev.typebridge.internal.rest.model.Resources;
import dev.typebridge.internal.rest.vendor.RequestAccess;
import dev.typebridge.internal.rest.vendor.Vendor;

/** What the providers of one REST application share. */
record Parts(
        Services services,
        Vendor vendor,
        RequestAccess access,
        Resources resources,
        Inputs inputs,
        Exchanges exchanges,
        Sweep sweep,
        RoleGuard roles) {}
