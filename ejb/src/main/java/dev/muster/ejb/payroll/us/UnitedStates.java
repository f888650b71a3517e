package dev.muster.ejb.payroll.us;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.calculation.TaxRules;
import dev.muster.ejb.payroll.calculation.Taxed;
import dev.muster.ejb.platform.Json;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public final class UnitedStates implements CountryPack {
    @Override
    public String code() {
        return "us-federal";
    }

    @Override
    public List<Integer> builtInYears() {
        return List.of(2025, 2026);
    }

    @Override
    public List<String> elements() {
        return List.of(
                Withholding.ELEMENT, "SOCIAL_SECURITY", "MEDICARE", "SOCIAL_SECURITY_EMPLOYER", "MEDICARE_EMPLOYER");
    }

    @Override
    public Optional<Currency> currency() {
        return Optional.of(Currency.getInstance("USD"));
    }

    @Override
    public TaxRules read(String file) {
        var rates = (UsRates) Json.readRequest(file, UsRates.class);
        if (!rates.withholding().stream()
                .flatMap(status -> Stream.of(status.standard(), status.step2()))
                .allMatch(table ->
                        table.stream().anyMatch(bracket -> bracket.atLeast().signum() == 0))) {
            throw Refusal.invalid("withholding", "payroll.tableFromZero");
        }
        return payment -> new Taxed(
                Stream.concat(Stream.of(Withholding.of(payment, rates)), Fica.of(payment, rates).stream())
                        .toList(),
                payment.taxablePay());
    }
}
