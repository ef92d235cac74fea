package dev.typebridge.it.apps.intercepted;

import jakarta.annotation.Priority;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Base64;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;

/** An application's guards and decoders of bodies. Each acts only if the request's header X-Guard names it. */
public final class Interceptors {

    private Interceptors() {}

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Sealed {}

    /** Has a mapper, and is no {@code WebApplicationException}. */
    public static class Forged extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Provider
    public static class ForgedMapper implements ExceptionMapper<Forged> {
        @Override
        public Response toResponse(Forged forged) {
            return Response.status(402).entity("forged").build();
        }
    }

    static WebApplicationException refusal(int status) {
        return new WebApplicationException(
                Response.status(status).entity("refused").build());
    }

    public static String signatureOf(byte[] body) {
        CRC32 sum = new CRC32();
        sum.update(body);
        return Long.toString(sum.getValue());
    }

    private static boolean isAskedFor(String guard, ReaderInterceptorContext context) {
        return String.valueOf(context.getHeaders().getFirst("X-Guard")).contains(guard);
    }

    /** Also refuses to see one body twice, as a check of a nonce would. */
    @Provider
    @Priority(1)
    public static class Signature implements ReaderInterceptor {
        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
            String signature = context.getHeaders().getFirst("X-Signature");
            if (isAskedFor("before", context)) {
                byte[] body = context.getInputStream().readAllBytes();
                if (!signatureOf(body).equals(signature) || context.getProperty("nonce") != null) {
                    throw refusal(401);
                }
                context.setProperty("nonce", "used");
                context.setInputStream(new ByteArrayInputStream(body));
            } else if (isAskedFor("after", context)) {
                CheckedInputStream body = new CheckedInputStream(context.getInputStream(), new CRC32());
                context.setInputStream(body);
                Object entity = context.proceed();
                if (!Long.toString(body.getChecksum().getValue()).equals(signature)) {
                    throw refusal(401);
                }
                return entity;
            } else if (isAskedFor("forged", context)) {
                throw new Forged();
            }
            return context.proceed();
        }
    }

    @Provider
    @Priority(Priorities.ENTITY_CODER)
    public static class Decoder implements ReaderInterceptor {
        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
            if (isAskedFor("base64", context)) {
                context.setInputStream(Base64.getDecoder().wrap(context.getInputStream()));
            } else if (isAskedFor("gzip", context)) {
                context.setInputStream(new GZIPInputStream(context.getInputStream()));
            } else if (isAskedFor("latin1", context)) {
                context.setMediaType(context.getMediaType().withCharset("ISO-8859-1"));
            }
            Object entity = context.proceed();
            return isAskedFor("shout", context) && context.getType() == Letters.Letter.class
                    ? new Letters.Letter(((Letters.Letter) entity).title().toUpperCase(Locale.ROOT), 0)
                    : entity;
        }
    }

    @Provider
    @Sealed
    public static class NameBound implements ReaderInterceptor {
        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) {
            throw refusal(423);
        }
    }

    @Provider
    public static class PerMethod implements DynamicFeature {
        @Override
        public void configure(ResourceInfo resource, FeatureContext context) {
            if (resource.getResourceMethod().getName().startsWith("dynamic")) {
                context.register(new Locked());
            }
        }
    }

    public static class Locked implements ReaderInterceptor {
        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) {
            throw refusal(451);
        }
    }
}
