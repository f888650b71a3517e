package dev.muster.web.leave;

import dev.muster.common.leave.HolidayCalendar;
import dev.muster.common.leave.HolidaySettings;
import dev.muster.common.paging.Page;
import dev.muster.ejb.leave.LeavePolicies;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

@Path("holiday-calendars")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class HolidayCalendarsResource {
    @Inject
    private LeavePolicies policies;

    @GET
    public Page<HolidayCalendar> list(@QueryParam("year") @Nullable Integer year, @BeanParam PagingParameters page) {
        return page.paging().slice(policies.calendars(year));
    }

    @PUT
    @Path("{code}")
    public HolidayCalendar save(@PathParam("code") String code, HolidaySettings settings) {
        return policies.saveCalendar(code, settings);
    }
}
