package dev.muster.web.shell;

import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Set;

/**
 * The access log and the metrics of requests. Both name the route's pattern, because a raw path can name a person.
 */
@ApplicationScoped
public class Traffic {
    /** The request attribute in which a REST resource leaves its template. */
    public static final String TEMPLATE = Traffic.class.getName();

    private static final Logger ACCESS = System.getLogger("dev.muster.access");
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram durations = Histogram.builder()
            .name("muster_http_request_duration_seconds")
            .help("How long requests took")
            .labelNames("method", "route", "status")
            .classicOnly()
            .withoutExemplars()
            .register(registry);

    /** @param began by {@link System#nanoTime} */
    public void record(HttpServletRequest request, int status, long began) {
        long nanos = System.nanoTime() - began;
        String method = METHODS.contains(request.getMethod()) ? request.getMethod() : "OTHER";
        String route = request.getAttribute(TEMPLATE) instanceof String template
                ? template
                : request.getHttpServletMapping().getPattern();
        durations.labelValues(method, route, String.valueOf(status)).observe(nanos / 1e9);
        ACCESS.log(Level.INFO, () -> method + " " + route + " " + status + " " + nanos / 1_000_000 + " ms");
    }

    public MetricSnapshots metrics() {
        return registry.scrape();
    }
}
