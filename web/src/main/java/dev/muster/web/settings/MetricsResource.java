package dev.muster.web.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.settings.Workload;
import dev.muster.ejb.installation.SystemState;
import dev.muster.web.shell.Traffic;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

@Path("metrics")
@RequestScoped
public class MetricsResource {
    @Inject
    private SystemState system;

    @Inject
    private Traffic traffic;

    @GET
    @Produces(PrometheusTextFormatWriter.CONTENT_TYPE)
    public String metrics() throws IOException {
        Workload workload = system.workload();
        Runtime runtime = Runtime.getRuntime();
        MetricSnapshots.Builder all = MetricSnapshots.builder()
                .metricSnapshot(gauge("muster_job_steps_waiting", workload.stepsWaiting()))
                .metricSnapshot(gauge("muster_events_waiting", workload.eventsWaiting()))
                .metricSnapshot(gauge("muster_dead_letters", workload.deadLetters()))
                .metricSnapshot(gauge("muster_heap_used_bytes", runtime.totalMemory() - runtime.freeMemory()))
                .metricSnapshot(gauge("muster_heap_max_bytes", runtime.maxMemory()));
        traffic.metrics().forEach(all::metricSnapshot);
        var text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, all.build());
        return text.toString(UTF_8);
    }

    private static GaugeSnapshot gauge(String name, long value) {
        return GaugeSnapshot.builder()
                .name(name)
                .dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder()
                        .value((double) value)
                        .build())
                .build();
    }
}
