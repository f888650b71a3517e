package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.Proration;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** People who are paid together, in one currency and at one frequency. */
@Entity
@Table(name = "pay_group")
public class PayGroup {
    @Id
    private String code;

    private String currency;

    @Enumerated(EnumType.STRING)
    private Frequency frequency;

    private String rules;

    @Enumerated(EnumType.STRING)
    private Proration proration;

    protected PayGroup() {}

    PayGroup(String code, PayGroupSettings settings) {
        this.code = code;
        currency = settings.currency();
        frequency = settings.frequency();
        rules = Objects.requireNonNullElse(settings.rules(), PayGroupSettings.NO_RULES);
        proration = Objects.requireNonNullElse(settings.proration(), Proration.CALENDAR_DAYS);
    }

    String code() {
        return code;
    }

    Currency currency() {
        return Currency.getInstance(currency);
    }

    Frequency frequency() {
        return frequency;
    }

    void payIn(String newCurrency) {
        currency = newCurrency;
    }

    PayGroupView view(@Nullable LocalDate nextPeriodStart) {
        return new PayGroupView(code, currency, frequency, rules, proration, nextPeriodStart);
    }
}
