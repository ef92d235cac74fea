package dev.typebridge.it.apps.enterprise;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Reads the form before the REST runtime can, as a check of a form token does. */
@WebFilter("/*")
public class TokenFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        request.setCharacterEncoding("UTF-8");
        if (request.getMethod().equals("POST") && request.getParameter("token") == null) {
            response.setStatus(403);
        } else {
            chain.doFilter(request, response);
        }
    }
}
