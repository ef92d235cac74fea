package dev.typebridge.internal.el;

import dev.typebridge.internal.type.Types;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.jsp.JspFactory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds the resolver to the JSP pages of a web application. This class loads without their API. */
public final class PagesRegistration implements ServletContainerInitializer {

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
        if (Types.isPresent("jakarta.servlet.jsp.JspFactory")) {
            context.addListener(new AfterTheEngine(context));
        }
    }

    /** The JSP engine may itself be started by an initializer, or by a listener that comes earlier. */
    private record AfterTheEngine(ServletContext context) implements ServletContextListener {

        @Override
        public void contextInitialized(ServletContextEvent event) {
            JspFactory pages = JspFactory.getDefaultFactory();
            try {
                if (pages != null) {
                    pages.getJspApplicationContext(context).addELResolver(new CoercingResolver());
                }
            } catch (IllegalStateException tooLate) {
                context.log("JSP pages will not coerce through Typebridge", tooLate);
            }
        }
    }
}
