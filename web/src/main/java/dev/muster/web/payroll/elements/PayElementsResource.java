package dev.muster.web.payroll.elements;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.ejb.payroll.elements.PayElements;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("pay-elements")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PayElementsResource {
    @Inject
    private PayElements elements;

    @GET
    public Page<PayElement> list(@BeanParam PagingParameters page) {
        return page.paging().slice(elements.list());
    }

    @GET
    @Path("{code}")
    public PayElement get(@PathParam("code") String code) {
        return elements.get(code);
    }

    @PUT
    @Path("{code}")
    public PayElement save(@PathParam("code") String code, ElementSettings settings) {
        return elements.save(code, settings);
    }
}
