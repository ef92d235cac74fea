package dev.typebridge.internal.rest.problem;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.ClassOrigins;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the exception mappers that a runtime has. */
public interface MapperLookup {

    /** Gives the mapper that the runtime would use for an exception. */
    @SuppressWarnings("unchecked")
    default <E extends Throwable> @Nullable ExceptionMapper<E> mapperFor(E exception, Providers providers) {
        return providers.getExceptionMapper((Class<E>) exception.getClass());
    }

    /** Gives the exceptions for which the application has mappers, once its providers are known. */
    default Stream<Class<?>> mappedByApplication(Stream<Class<?>> registered) {
        return registered
                .filter(type ->
                        ExceptionMapper.class.isAssignableFrom(type) && ClassOrigins.KNOWN.isOfApplication(type))
                .map(type ->
                        TypeRef.of(type).typeArgument(ExceptionMapper.class, 0).rawType());
    }
}
