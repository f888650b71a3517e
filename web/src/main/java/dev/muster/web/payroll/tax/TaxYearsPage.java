package dev.muster.web.payroll.tax;

import dev.muster.common.payroll.tax.TaxYear;
import dev.muster.ejb.payroll.tax.TaxYears;
import dev.muster.ejb.platform.Scalars;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class TaxYearsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private TaxYears taxYears;

    @Inject
    private Notices notices;

    private List<TaxYear> years = List.of();

    private String rules = "";
    private String year = "";

    private transient @Nullable Part file;

    public void load() {
        years = taxYears.list();
    }

    public String add() throws IOException {
        try (InputStream content = Inputs.upload(file)) {
            taxYears.save(rules, (int) Scalars.wholeNumber("year", year.strip(), 9999), content);
        }
        notices.success("tax.added");
        return Redirects.to("/payroll/tax-years");
    }

    public List<SelectItem> getCountries() {
        return Inputs.options(
                "payroll.rules.", years.stream().map(TaxYear::rules).distinct().toList());
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public List<TaxYear> getYears() {
        return years;
    }

    public String getRules() {
        return rules;
    }

    public void setRules(String rules) {
        this.rules = rules;
    }

    public String getYear() {
        return year;
    }

    public void setYear(String year) {
        this.year = year;
    }
}
