package dev.typebridge.internal.rest.problem;

import dev.typebridge.internal.message.Log;
import dev.typebridge.internal.rest.model.ClassOrigins;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.util.Optional;

/** What Typebridge's exception mappers share. */
public final class MapperSupport {

    /** Loses to an application's mapper, which has 5000 by default. */
    public static final int PRIORITY = 6000;

    private MapperSupport() {}

    /** Gives the answer of the mapper for an exception, unless that is a runtime's, which may reveal its text. */
    public static <E extends Throwable> Optional<Response> byApplication(
            E exception, MapperLookup mappers, Providers providers) {
        ExceptionMapper<E> mapper = mappers.mapperFor(exception, providers);
        return mapper == null || ClassOrigins.KNOWN.isOfRuntime(mapper.getClass())
                ? Optional.empty()
                : Optional.ofNullable(mapper.toResponse(exception));
    }

    public static Response serverError(Throwable cause) {
        // The message repeats the exception, since some consoles show nothing else.
        Throwable logged = LoggedFailure.of(cause);
        Log.get().log(System.Logger.Level.ERROR, () -> "A request is answered with 500 because of " + logged, logged);
        return ProblemResponses.bare(Response.Status.INTERNAL_SERVER_ERROR);
    }
}
