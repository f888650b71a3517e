package dev.muster.web.settings;

import dev.muster.common.settings.SettingsUpdate;
import dev.muster.common.settings.SettingsView;
import dev.muster.ejb.settings.Settings;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("settings")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SettingsResource {
    @Inject
    private Settings settings;

    @GET
    public SettingsView get() {
        return settings.view();
    }

    @PATCH
    public SettingsView update(SettingsUpdate update) {
        return settings.update(update);
    }
}
