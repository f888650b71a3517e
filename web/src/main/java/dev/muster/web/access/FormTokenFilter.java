package dev.muster.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Gives pages the {@code formToken} for their plain forms, and refuses a post that carries neither that token nor a
 * view state, which Faces checks itself.
 */
@WebFilter(urlPatterns = {"*.xhtml", "/day"})
public class FormTokenFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean plainPost =
                request.getMethod().equals("POST") && !request.getServletPath().endsWith(".xhtml");
        if (plainPost && !Forgery.hasToken(request)) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        request.setAttribute("formToken", Forgery.token(request, response));
        chain.doFilter(request, response);
    }
}
