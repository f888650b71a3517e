package dev.muster.ejb.payroll.tax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.calculation.TaxRules;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The packs with their rates. A year that an operator added takes the place of a built-in one. */
@ApplicationScoped
public class Countries {
    @Inject
    private Instance<CountryPack> beans;

    @Inject
    private Sql sql;

    private List<CountryPack> packs = List.of();

    @PostConstruct
    void collect() {
        packs = beans.stream().sorted(Comparator.comparing(CountryPack::code)).toList();
    }

    public List<CountryPack> all() {
        return packs;
    }

    public CountryPack require(String rules) {
        return packs.stream()
                .filter(pack -> pack.code().equals(rules))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "rules",
                        "general.choice",
                        rules,
                        packs.stream().map(CountryPack::code).collect(Collectors.joining(", "))));
    }

    public CountryPack require(String rules, Frequency frequency) {
        CountryPack pack = require(rules);
        if (!pack.supports(frequency)) {
            throw Refusal.invalid("frequency", "payroll.frequencyUnsupported", rules);
        }
        return pack;
    }

    /** @throws Refusal if the pay date's tax year has no rates */
    public TaxRules rulesFor(CountryPack pack, LocalDate payDate) {
        int year = pack.taxYear(payDate);
        return pack.builtInYears().isEmpty()
                ? pack.read("")
                : pack.read(ratesOf(pack, year)
                        .orElseThrow(() -> Refusal.invalid("payDate", "payroll.noRates", pack.code(), year)));
    }

    Optional<String> ratesOf(CountryPack pack, int year) {
        return sql.first(
                        "SELECT rates FROM tax_year WHERE rules = ? AND starts_in = ?",
                        row -> row.getString(1),
                        pack.code(),
                        year)
                .or(() -> builtIn(pack, year));
    }

    public static Optional<String> builtIn(CountryPack pack, int year) {
        try (InputStream file = pack.getClass().getResourceAsStream(year + ".json")) {
            return file == null ? Optional.empty() : Optional.of(new String(file.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
