package dev.muster.web.shell;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;

/** Answers every error that reaches the container. It shows the status alone: the cause belongs in the log. */
@WebServlet("/error")
public class ErrorServlet extends HttpServlet {

    private static final long serialVersionUID = 1L;
    private static final Set<Integer> EXPLAINED = Set.of(403, 404, 413, 503, 507);

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        // Ajax requests that fail are sent here directly, with no status.
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 500;
        String key = "shell.error." + (EXPLAINED.contains(status) ? status : status / 100 == 4 ? 400 : 500);
        if (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String uri && Requests.isApi(uri)) {
            ProblemDetails.send(request, response, status, key + ".text");
            return;
        }
        response.setStatus(status);
        request.setAttribute("status", status);
        request.setAttribute("language", Requests.language(request).getLanguage());
        request.setAttribute("heading", Texts.in(Requests.language(request), key + ".title"));
        request.setAttribute("advice", Texts.in(Requests.language(request), key + ".text"));
        request.setAttribute("home", Texts.in(Requests.language(request), "shell.error.home"));
        response.setContentType("text/html;charset=UTF-8");
        getServletContext().getNamedDispatcher("error.jsp").include(request, response);
    }
}
