package dev.typebridge.internal.el;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Executable;
import java.util.List;

/**
 * A method or constructor that an expression can call.
 *
 * @param parameters with their type arguments and format annotations
 */
record Signature(Executable executable, List<TypeRef<?>> parameters) {

    boolean takes(int count) {
        return executable.isVarArgs() ? count >= parameters.size() - 1 : count == parameters.size();
    }

    boolean isSpread(int position) {
        return executable.isVarArgs() && position >= parameters.size() - 1;
    }

    /** Gives the parameter that takes an argument, which is the array for each of several. */
    TypeRef<?> parameterAt(int position) {
        return parameters.get(Math.min(position, parameters.size() - 1));
    }

    TypeRef<?> typeAt(int position) {
        TypeRef<?> parameter = parameterAt(position);
        return isSpread(position) ? Types.annotate(parameter.componentType(), parameter.annotations()) : parameter;
    }

    /** Gives the class by which the language judges an argument, to which a type variable is only its bound. */
    Class<?> classAt(int position) {
        Class<?> type = executable.getParameterTypes()[Math.min(position, parameters.size() - 1)];
        return isSpread(position) ? type.getComponentType() : type;
    }
}
