package dev.muster.web.payroll;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.Proration;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.settings.Settings;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.Refusals;
import dev.muster.web.shell.Texts;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    private boolean fresh;
    private String code = "";
    private String currency = "";
    private Frequency frequency = Frequency.MONTHLY;
    private String rules = PayGroupSettings.NO_RULES;
    private Proration proration = Proration.CALENDAR_DAYS;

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
        }
    }

    public @Nullable String save() {
        // Saving both creates and changes, so a code in use would alter its group without a word.
        if (fresh && payGroups.list().stream().anyMatch(group -> group.code().equals(code.strip()))) {
            Refusals.show("code", Texts.of("payroll.group.codeTaken"));
            return null;
        }
        payGroups.save(code.strip(), new PayGroupSettings(currency, frequency, rules, proration));
        notices.success("payroll.group.saved", code);
        return Redirects.to("/payroll/groups");
    }

    public List<SelectItem> getCurrencies() {
        return Inputs.currencies(currency);
    }

    public List<SelectItem> getFrequencies() {
        return Inputs.options("payroll.frequency.", List.of(Frequency.values()));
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
}
