package dev.muster.launcher.server;

import dev.muster.launcher.console.Texts;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import org.apache.catalina.Request;
import org.apache.catalina.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;

/** Answers the errors that the application's own pages did not, in place of a stock page that names the exception. */
public final class PlainErrorPage extends ErrorReportValve {
    public PlainErrorPage() {}

    @Override
    protected void report(Request request, Response response, @Nullable Throwable problem) throws IOException {
        var http = (HttpServletResponse) response;
        if (http.getStatus() < HttpServletResponse.SC_BAD_REQUEST || response.getContentCount() > 0) {
            return;
        }
        http.setContentType("text/plain;charset=UTF-8");
        PrintWriter body = response.getReporter();
        if (body != null) {
            body.println(Texts.of("http.error", http.getStatus()));
        }
    }
}
