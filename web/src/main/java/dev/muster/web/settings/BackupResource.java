package dev.muster.web.settings;

import dev.muster.common.settings.Restored;
import dev.muster.ejb.backup.Backups;
import dev.muster.web.rest.Download;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;

@Path("system/backup")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class BackupResource {
    @Inject
    private Backups backups;

    @GET
    @Produces(MediaType.WILDCARD)
    public Download backup() {
        return new Download("muster-backup.zip", "application/zip", backups::write);
    }

    @PUT
    public Restored restore(@QueryParam("overwrite") boolean overwrite, InputStream file) {
        return backups.restore(file, overwrite);
    }
}
