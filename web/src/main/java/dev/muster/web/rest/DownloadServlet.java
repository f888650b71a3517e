package dev.muster.web.rest;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets a page link to a download of the API, which itself takes no session cookie. It only reads. */
@WebServlet("/download/*")
public class DownloadServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Pattern ROUTE = Pattern.compile("(?i)/download((?!.*(\\.\\.|%2e))/[\\w./%+&-]+)");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        Matcher route = ROUTE.matcher(request.getRequestURI());
        if (route.matches()) {
            request.getRequestDispatcher("/api/v1" + route.group(1).replace("+", "%20"))
                    .forward(request, response);
        } else {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }
}
