package dev.muster.web.payroll.elements;

import dev.muster.common.imports.DateOrder;
import dev.muster.common.imports.DecimalMark;
import dev.muster.common.paging.Page;
import dev.muster.common.payroll.elements.InputBatch;
import dev.muster.common.payroll.elements.InputFileOptions;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.ejb.payroll.elements.PayInputs;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Path("pay-inputs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PayInputsResource {
    @Inject
    private PayInputs inputs;

    @GET
    public Page<PayInput> list(@QueryParam("employee") @Nullable String employee, @BeanParam PagingParameters page) {
        return inputs.list(employee, page.paging());
    }

    @POST
    @Answers.With(Response.Status.CREATED)
    public PayInput add(PayInputRequest input) {
        return inputs.add(input);
    }

    @DELETE
    @Path("{id}")
    public void remove(@PathParam("id") long id) {
        inputs.remove(id);
    }

    @POST
    @Path("batches")
    @Answers.With(Response.Status.CREATED)
    public InputBatch addFile(
            @QueryParam("date") @Nullable LocalDate date,
            @QueryParam("opening") boolean opening,
            @QueryParam("dateOrder") @Nullable DateOrder dateOrder,
            @QueryParam("decimalMark") @Nullable DecimalMark decimalMark,
            InputStream file) {
        return inputs.addFile(file, new InputFileOptions(date, opening, dateOrder, decimalMark));
    }

    @DELETE
    @Path("batches/{batch}")
    public void removeBatch(@PathParam("batch") long batch) {
        inputs.removeBatch(batch);
    }
}
