package dev.muster.web.shell;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Scalars;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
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
        String knownAt = request.getParameter("knownAt");
        try {
            if (day != null) {
                registerDay.moveTo(day.isEmpty() ? null : Scalars.date("day", day));
            }
            if (knownAt != null) {
                registerDay.knowAsAt(knownAt.isEmpty() ? null : moment(knownAt));
            }
            Redirects.send(
                    request,
                    response,
                    Redirects.onThisSite(request.getParameter("next")).orElseGet(() -> Redirects.pageShown(request)));
        } catch (DateTimeParseException | Refusal e) {
            response.sendError(HttpServletResponse.SC_BAD_REQUEST);
        }
    }

    /** A minute that someone picked counts to its end, as the pages show no seconds. */
    private static Instant moment(String text) {
        return text.endsWith("Z")
                ? Instant.parse(text)
                : LocalDateTime.parse(text)
                        .withSecond(59)
                        .withNano(999_999_000)
                        .atZone(ZoneId.systemDefault())
                        .toInstant();
    }
}
