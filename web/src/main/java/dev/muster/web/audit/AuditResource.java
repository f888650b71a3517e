package dev.muster.web.audit;

import dev.muster.common.audit.AuditEntryView;
import dev.muster.common.exports.SheetFormat;
import dev.muster.common.paging.Page;
import dev.muster.ejb.audit.AuditLog;
import dev.muster.web.rest.Download;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

@Path("audit")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AuditResource {
    @Inject
    private AuditLog log;

    @GET
    public Page<AuditEntryView> search(@BeanParam AuditParameters filter, @BeanParam PagingParameters page) {
        return log.search(filter.query(), page.paging());
    }

    @GET
    @Path("export")
    @Produces(MediaType.WILDCARD)
    public Download export(@BeanParam AuditParameters filter, @QueryParam("format") @Nullable SheetFormat format) {
        return Download.ofSheet("audit", format, (chosen, out) -> log.export(filter.query(), chosen, out));
    }
}
