package dev.typebridge.internal.el;

import dev.typebridge.Converters;
import dev.typebridge.internal.type.Types;
import jakarta.servlet.ServletContext;
import jakarta.servlet.jsp.JspFactory;
import java.util.function.Supplier;

/** Adds the resolver to the JSP pages of a web application. This class loads without their API. */
public final class PagesRegistration {

    private static final boolean API_PRESENT = Types.isPresent("jakarta.servlet.jsp.JspFactory");

    private PagesRegistration() {}

    /** Takes the event with which CDI starts an application, which in a web application is the servlet context. */
    public static void onStart(Object event, Supplier<Converters> converters) {
        if (API_PRESENT) {
            WithApi.register(event, converters);
        }
    }

    private static final class WithApi {

        static void register(Object event, Supplier<Converters> converters) {
            JspFactory pages = JspFactory.getDefaultFactory();
            if (pages == null || !(event instanceof ServletContext context)) {
                return;
            }
            try {
                pages.getJspApplicationContext(context).addELResolver(new CoercingResolver(converters.get()));
            } catch (IllegalStateException tooLate) {
                System.getLogger("dev.typebridge")
                        .log(System.Logger.Level.WARNING, "JSP pages will not coerce through Typebridge", tooLate);
            }
        }
    }
}
