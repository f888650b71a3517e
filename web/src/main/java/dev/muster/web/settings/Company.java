package dev.muster.web.settings;

import dev.muster.common.settings.SettingsView;
import dev.muster.ejb.settings.Settings;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The settings, read once for the page being shown. */
@Named
@RequestScoped
public class Company {

    @Inject
    private Settings store;

    private SettingsView settings;

    @PostConstruct
    void load() {
        settings = store.view();
    }

    /** Null until the company has been set up. */
    public @Nullable String getName() {
        return settings.companyName();
    }

    public SettingsView getSettings() {
        return settings;
    }
}
