package dev.muster.web.people;

import dev.muster.common.exports.SheetFormat;
import dev.muster.ejb.people.Directory;
import dev.muster.web.rest.AsOfParameters;
import dev.muster.web.rest.Download;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

@Path("export")
@RequestScoped
public class ExportResource {
    @Inject
    private Directory directory;

    @GET
    public Download register(
            @BeanParam EmployeeParameters filter,
            @BeanParam AsOfParameters dates,
            @QueryParam("format") @Nullable SheetFormat format) {
        return Download.ofSheet(
                "register", format, (chosen, out) -> directory.export(filter.query(dates), chosen, out));
    }
}
