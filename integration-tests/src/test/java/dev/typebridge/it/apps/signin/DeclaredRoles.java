package dev.typebridge.it.apps.signin;

import jakarta.annotation.security.DeclareRoles;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;

/** Payara's own filter admits nobody to a method whose role the web application has not declared. */
@WebServlet("/unused")
@DeclareRoles("keeper")
public class DeclaredRoles extends HttpServlet {
    private static final long serialVersionUID = 1L;
}
