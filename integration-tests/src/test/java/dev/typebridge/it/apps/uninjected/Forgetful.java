package dev.typebridge.it.apps.uninjected;

import dev.typebridge.Setting;
import jakarta.enterprise.context.ApplicationScoped;

/** Has two settings without {@code @Inject}, one of them inherited. */
@ApplicationScoped
public class Forgetful extends Furniture {

    @Setting(value = "desk.drawers", defaultValue = "2")
    int drawers;
}
