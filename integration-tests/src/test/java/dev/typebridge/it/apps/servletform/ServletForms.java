package dev.typebridge.it.apps.servletform;

import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import java.io.IOException;
import java.util.Arrays;

/** Shares a bound form with the servlet request. */
@Path("servlet-form")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class ServletForms {

    public record Letter(String title) {}

    @WebFilter("/*")
    public static class ParsingFilter extends HttpFilter {
        private static final long serialVersionUID = 1L;

        @Override
        protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (request.getHeader("X-Parse") != null) {
                request.setCharacterEncoding("UTF-8");
                request.getParameterMap();
            }
            chain.doFilter(request, response);
        }
    }

    @POST
    public String post(@Bind Letter letter, @Context HttpServletRequest request) {
        return Show.all(
                letter.title(), request.getParameter("title"), Arrays.toString(request.getParameterValues("tag")));
    }
}
