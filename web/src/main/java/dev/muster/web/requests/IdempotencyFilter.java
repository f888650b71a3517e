package dev.muster.web.requests;

import dev.muster.common.access.Channel;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Origin;
import dev.muster.ejb.requests.Answer;
import dev.muster.ejb.requests.Idempotency;
import dev.muster.web.shell.ProblemDetails;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Runs a POST that carries an {@code Idempotency-Key} through {@link Idempotency}. */
@WebFilter("/api/*")
public class IdempotencyFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    private transient Idempotency idempotency;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String key = request.getHeader("Idempotency-Key");
        if (key == null || !request.getMethod().equals("POST")) {
            chain.doFilter(request, response);
            return;
        }
        Origin.Scope scope = Origin.enter(Channel.REST);
        try (scope;
                SpooledRequest spooled = SpooledRequest.of(request)) {
            Answer answer = idempotency.once(key, spooled.fingerprint(), () -> answer(spooled, response, chain));
            response.setStatus(answer.status());
            if (answer.mediaType() != null) {
                response.setContentType(answer.mediaType());
            }
            response.getOutputStream().write(answer.body().getBytes(StandardCharsets.UTF_8));
        } catch (Refusal refusal) {
            ProblemDetails.send(request, response, refusal);
        }
    }

    private static Answer answer(SpooledRequest request, HttpServletResponse response, FilterChain chain) {
        var held = new HeldResponse(response);
        // The bean that calls back has set the class loader of its own module, which cannot see the resources.
        Thread thread = Thread.currentThread();
        ClassLoader ofTheBean = thread.getContextClassLoader();
        thread.setContextClassLoader(request.getServletContext().getClassLoader());
        try {
            chain.doFilter(request, held);
            return held.answer(request.fingerprint());
        } catch (IOException | ServletException e) {
            throw new IllegalStateException(e);
        } finally {
            thread.setContextClassLoader(ofTheBean);
        }
    }
}
