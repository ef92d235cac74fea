package dev.typebridge.it.apps.forwarding;

import jakarta.enterprise.context.RequestScoped;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import java.io.IOException;
import java.util.List;

/** Takes one servlet request through the REST runtime twice. */
@Path("forwarding")
@RequestScoped
@Produces("text/plain")
public class Forwarding {

    /** A container forwards none of the proxies that a REST runtime injects. */
    record Originals(HttpServletRequest request, HttpServletResponse response) {}

    @WebFilter({"/api/moved", "/api/forwarding"})
    public static class ForwardingFilter extends HttpFilter {
        private static final long serialVersionUID = 1L;

        @Override
        protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            String to = request.getParameter("to");
            if (to != null) {
                request.getRequestDispatcher("/api/tenancy/" + to + "?ids=3&ids=4")
                        .forward(request, response);
            } else {
                request.setAttribute("originals", new Originals(request, response));
                chain.doFilter(request, response);
            }
        }
    }

    @GET
    public void forward(@QueryParam("own") List<Long> own, @Context HttpServletRequest request)
            throws IOException, ServletException {
        Originals originals = (Originals) request.getAttribute("originals");
        request.getRequestDispatcher("/api/tenancy/plain?ids=" + own.size() + "&ids=9")
                .forward(originals.request(), originals.response());
    }
}
