package dev.typebridge.it.apps.uninjected;

import dev.typebridge.Setting;

abstract class Furniture {

    @Setting(value = "desk.legs", defaultValue = "4")
    int legs;
}
