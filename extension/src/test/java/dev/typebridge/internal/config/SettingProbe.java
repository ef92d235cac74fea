package dev.typebridge.internal.config;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.engine.DefaultConverters;
import java.lang.reflect.Field;
import java.util.stream.Stream;

/** Shows OddBeansTest the fields whose keys are refused. */
public final class SettingProbe {

    private SettingProbe() {}

    public static Stream<String> unwritable(Class<?> type) {
        try {
            ObjectShape shape =
                    (ObjectShape) Plan.forValues(TypeRef.of(type), DefaultConverters.of(Converters.defaults()))
                            .root();
            return SettingDeclarations.unwritable(shape).stream().map(Field::getName);
        } catch (DeclarationException unbindable) {
            return Stream.of("!");
        }
    }
}
