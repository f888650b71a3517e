package dev.muster.ejb.payroll.calculation;

import dev.muster.common.problem.Refusal;
import java.util.List;

/** One country's rules with one year's rates. */
@FunctionalInterface
public interface TaxRules {
    TaxRules NONE = payment -> new Taxed(List.of(), payment.taxablePay());

    /** @throws Refusal if the person's tax details do not allow a calculation */
    Taxed apply(Payment payment);
}
