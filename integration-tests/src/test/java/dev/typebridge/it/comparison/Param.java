package dev.typebridge.it.comparison;

import java.util.Locale;

/** One declaration of a generated resource. */
record Param(ParamType type, From from, String name, boolean hasDefault, Placement placement) {

    enum From {
        QUERY,
        PATH,
        MATRIX,
        HEADER,
        COOKIE,
        FORM
    }

    enum Placement {
        PARAMETER,
        FIELD,
        SETTER,
        CONSTRUCTOR,
        BEAN_PARAMETER,
        BEAN_FIELD,
        LOCATOR
    }

    String annotations() {
        return "@" + from.name().charAt(0) + from.name().substring(1).toLowerCase(Locale.ROOT) + "Param(\"" + name
                + "\")" + (hasDefault ? " @DefaultValue(\"" + type.defaultText + "\")" : "");
    }

    @Override
    public String toString() {
        return placement + " " + annotations() + " " + type.java;
    }
}
