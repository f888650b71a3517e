package dev.muster.ejb.payroll.tax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.payroll.tax.TaxYear;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.elements.PayEvents;
import dev.muster.ejb.platform.Digests;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The data files of the tax years. They are kept in the database, so that every node and every backup has them.
 */
@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.HR, Roles.AUDITOR})
public class TaxYears {
    private static final int MOST_BYTES = 100_000;

    @Inject
    private Countries countries;

    @Inject
    private PayEvents events;

    @Inject
    private Sql sql;

    @Inject
    private AuditTrail audit;

    public List<String> rules() {
        return countries.all().stream().map(CountryPack::code).toList();
    }

    public List<TaxYear> list() {
        List<TaxYear> years = new ArrayList<>(sql.list(
                "SELECT rules, starts_in FROM tax_year", row -> new TaxYear(row.getString(1), row.getInt(2), true)));
        countries.all().forEach(pack -> pack.builtInYears().stream()
                .filter(year -> !years.contains(new TaxYear(pack.code(), year, true)))
                .forEach(year -> years.add(new TaxYear(pack.code(), year, false))));
        return years.stream()
                .sorted(Comparator.comparing(TaxYear::rules).thenComparing(TaxYear::year))
                .toList();
    }

    public String rates(String rules, int year) {
        return countries
                .ratesOf(countries.require(rules), year)
                .orElseThrow(() -> Refusal.notFound("payroll.noRates", rules, year));
    }

    /** Finalised payslips stay as they are. */
    @RolesAllowed(Roles.PAYROLL)
    public TaxYear save(String rules, int year, InputStream file) {
        CountryPack pack = countries.require(rules);
        if (pack.builtInYears().isEmpty()) {
            throw Refusal.invalid("rules", "payroll.takesNoRates", rules);
        }
        if (year < 2000 || year > 2199) {
            throw Refusal.invalid("year", "general.between", 2000, 2199);
        }
        String rates = text(file);
        pack.read(rates);
        events.affectEveryone(null, Stretch.OPEN, Sentence.of("working.causeRates"));
        sql.update("DELETE FROM tax_year WHERE rules = ? AND starts_in = ?", rules, year);
        sql.update("INSERT INTO tax_year (rules, starts_in, rates) VALUES (?, ?, ?)", rules, year, rates);
        audit.record(
                AuditEvent.of(AuditAction.TAX_YEAR_SAVED, rules + " " + year).because("SHA-256 " + Digests.hex(rates)));
        return new TaxYear(rules, year, true);
    }

    private static String text(InputStream file) {
        try {
            byte[] content = file.readNBytes(MOST_BYTES + 1);
            if (content.length > MOST_BYTES) {
                throw Refusal.of(Refusal.Kind.TOO_LARGE, "general.tooLong", MOST_BYTES);
            }
            return new String(content, UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
