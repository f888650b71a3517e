package dev.muster.web.payroll;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.Proration;
import dev.muster.common.payroll.payment.LedgerAccount;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.tax.TaxYears;
import dev.muster.ejb.platform.Scalars;
import dev.muster.ejb.settings.Settings;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Changes the pay group that the parameter {@code code} names or, without it, creates one. */
@Named
@ViewScoped
public class PayGroupPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private PayGroups payGroups;

    @Inject
    private Settings settings;

    @Inject
    private Notices notices;

    @Inject
    private TaxYears taxYears;

    private boolean fresh;
    private String code = "";
    private String currency = "";
    private Frequency frequency = Frequency.MONTHLY;
    private String rules = PayGroupSettings.NO_RULES;
    private Proration proration = Proration.CALENDAR_DAYS;
    private String daysAhead = "";

    private PayerForm payer = new PayerForm();
    private String accounts = "";

    public void load() {
        code = Inputs.key("code");
        fresh = code.isEmpty();
        if (fresh) {
            currency = settings.view().currency();
        } else {
            PayGroupView group = payGroups.get(code);
            currency = group.currency();
            frequency = group.frequency();
            rules = group.rules();
            proration = group.proration();
            daysAhead = Objects.toString(group.calculateDaysAhead(), "");
            accounts = group.accounts().stream()
                    .map(chosen -> chosen.key() + " = " + chosen.account())
                    .collect(Collectors.joining("\n"));
            Optional.ofNullable(group.payer()).ifPresent(payer::show);
        }
    }

    public String save() {
        List<LedgerAccount> ledger = accounts.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.split("=", 2))
                .map(sides -> new LedgerAccount(sides[0].strip(), sides.length > 1 ? sides[1].strip() : ""))
                .toList();
        var settings = new PayGroupSettings(
                currency,
                frequency,
                rules,
                proration,
                payer.entered(),
                ledger,
                daysAhead.isBlank() ? null : (int) Scalars.wholeNumber("calculateDaysAhead", daysAhead.strip(), 1000));
        if (fresh) {
            payGroups.create(code.strip(), settings);
        } else {
            payGroups.save(code, settings);
        }
        notices.success("payroll.group.saved", code);
        return Redirects.to("/payroll/groups");
    }

    public List<SelectItem> getCurrencies() {
        return Inputs.currencies(currency);
    }

    public List<SelectItem> getFrequencies() {
        return Inputs.options("payroll.frequency.", List.of(Frequency.values()));
    }

    public List<SelectItem> getCountries() {
        return Inputs.options("payroll.rules.", taxYears.rules());
    }

    public List<SelectItem> getProrations() {
        return Inputs.options("payroll.proration.", List.of(Proration.values()));
    }

    public boolean isFresh() {
        return fresh;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getCurrency() {
        return currency;
    }

    public void setCurrency(String currency) {
        this.currency = currency;
    }

    public Frequency getFrequency() {
        return frequency;
    }

    public void setFrequency(Frequency frequency) {
        this.frequency = frequency;
    }

    public Proration getProration() {
        return proration;
    }

    public void setProration(Proration proration) {
        this.proration = proration;
    }

    public PayerForm getPayer() {
        return payer;
    }

    public String getAccounts() {
        return accounts;
    }

    public void setAccounts(String accounts) {
        this.accounts = accounts;
    }

    public String getRules() {
        return rules;
    }

    public void setRules(String rules) {
        this.rules = rules;
    }

    public String getDaysAhead() {
        return daysAhead;
    }

    public void setDaysAhead(String daysAhead) {
        this.daysAhead = daysAhead;
    }
}
