package dev.muster.web.settings;

import dev.muster.common.settings.SystemReport;
import dev.muster.ejb.installation.SystemState;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("system")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SystemResource {
    @Inject
    private SystemState system;

    @GET
    public SystemReport report() {
        return system.report();
    }
}
