package dev.muster.web.settings;

import dev.muster.common.settings.SystemReport;
import dev.muster.ejb.installation.SystemState;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class SystemPage {

    @Inject
    private SystemState state;

    private @Nullable SystemReport report;

    public void load() {
        report = state.report();
    }

    public @Nullable SystemReport getReport() {
        return report;
    }
}
