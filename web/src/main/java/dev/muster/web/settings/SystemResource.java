package dev.muster.web.settings;

import dev.muster.common.paging.Page;
import dev.muster.common.settings.LogLevel;
import dev.muster.common.settings.SystemReport;
import dev.muster.ejb.installation.LogLevels;
import dev.muster.ejb.installation.SystemState;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("system")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SystemResource {
    @Inject
    private SystemState system;

    @Inject
    private LogLevels levels;

    @GET
    public SystemReport report() {
        return system.report();
    }

    @GET
    @Path("log-levels")
    public Page<LogLevel> logLevels(@BeanParam PagingParameters page) {
        return page.paging().slice(levels.list());
    }

    @PUT
    @Path("log-levels")
    public LogLevel setLogLevel(LogLevel level) {
        return levels.set(level);
    }
}
