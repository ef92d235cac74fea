package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.internal.openapi.DocumentedApplication;
import dev.typebridge.internal.type.Types;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.Set;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.jspecify.annotations.Nullable;

/**
 * Corrects TomEE's document when it is first asked for. TomEE looks for a filter in a configuration without the sources
 * of libraries, and runs it before the REST runtime has named its resources. This class loads without MicroProfile.
 */
public final class TomEeDocuments implements ServletContainerInitializer {

    /** The class that keeps TomEE's document. */
    public static final String REGISTRATION = "org.apache.tomee.microprofile.openapi.MicroProfileOpenApiRegistration";

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
        if (Types.isPresent(REGISTRATION)) {
            Correcting.addTo(context);
        }
    }

    /** Public, since TomEE makes a bean of each filter. */
    public static final class Correcting implements Filter {

        private boolean isDone;

        static void addTo(ServletContext context) {
            FilterRegistration.Dynamic added = context.addFilter(TomEeDocuments.class.getName(), Correcting.class);
            if (added != null) {
                added.setAsyncSupported(true);
                added.addMappingForUrlPatterns(null, true, "/openapi/*");
            }
        }

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            correctOnce(request.getServletContext());
            chain.doFilter(request, response);
        }

        private synchronized void correctOnce(ServletContext context) {
            if (!isDone && context.getAttribute(REGISTRATION + ".OpenAPI") instanceof OpenAPI document) {
                isDone = true;
                DocumentedApplication.correctAfterwards(document);
            }
        }
    }
}
