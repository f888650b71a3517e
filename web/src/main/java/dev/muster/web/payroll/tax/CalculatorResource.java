package dev.muster.web.payroll.tax;

import dev.muster.common.payroll.tax.TaxAnswer;
import dev.muster.common.payroll.tax.TaxQuestion;
import dev.muster.ejb.payroll.tax.Calculator;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("calculator")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CalculatorResource {
    @Inject
    private Calculator calculator;

    @POST
    public TaxAnswer calculate(TaxQuestion question) {
        return calculator.calculate(question);
    }
}
