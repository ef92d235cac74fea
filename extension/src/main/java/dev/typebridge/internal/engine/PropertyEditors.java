package dev.typebridge.internal.engine;

import dev.typebridge.internal.type.Types;

/** Recognizes a property editor by name, so that nothing of java.desktop is loaded unless the application uses it. */
final class PropertyEditors {

    private PropertyEditors() {}

    static boolean isEditor(Class<?> type) {
        return Types.hierarchy(type).stream()
                .anyMatch(supertype -> supertype.getName().equals("java.beans.PropertyEditor"));
    }
}
