package dev.muster.ejb.payroll.run;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.Proration;
import dev.muster.ejb.platform.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** People who are paid together, in one currency and at one frequency. */
@Entity
@Table(name = "pay_group")
public class PayGroup {
    @Id
    private String code;

    private String settings;

    protected PayGroup() {}

    PayGroup(String code, PayGroupSettings settings) {
        this.code = code;
        this.settings = Json.write(settings);
    }

    PayGroupView view(@Nullable LocalDate nextPeriodStart) {
        PayGroupSettings stored = Json.read(settings, PayGroupSettings.class);
        return new PayGroupView(
                code,
                stored.currency(),
                stored.frequency(),
                requireNonNullElse(stored.rules(), PayGroupSettings.NO_RULES),
                requireNonNullElse(stored.proration(), Proration.CALENDAR_DAYS),
                stored.payer(),
                stored.accounts(),
                stored.calculateDaysAhead(),
                nextPeriodStart);
    }
}
