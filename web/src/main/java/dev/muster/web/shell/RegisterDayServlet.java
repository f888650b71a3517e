package dev.muster.web.shell;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;

/** Takes the header's date. As a Faces form, it would make every page that only reads keep a view in the session. */
@WebServlet("/day")
public class RegisterDayServlet extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Inject
    private RegisterDay registerDay;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String day = request.getParameter("day");
        try {
            registerDay.moveTo(day == null || day.isEmpty() ? null : LocalDate.parse(day));
            Redirects.send(request, response, Redirects.pageShown(request));
        } catch (DateTimeParseException e) {
            response.sendError(HttpServletResponse.SC_BAD_REQUEST);
        }
    }
}
