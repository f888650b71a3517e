package dev.muster.ejb.settings;

import dev.muster.common.settings.DepartmentAssignment;
import dev.muster.common.settings.SettingsUpdate;
import dev.muster.common.settings.SettingsView;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The table's only row. */
@Entity
@Table(name = "settings")
public class CompanySettings {
    static final int ID = 1;

    @Id
    private int id = ID;

    @Column(name = "company_name")
    private @Nullable String companyName;

    private String currency;

    @Enumerated(EnumType.STRING)
    @Column(name = "department_assignment")
    private DepartmentAssignment departmentAssignment;

    @Column(name = "four_eyes")
    private boolean fourEyes;

    protected CompanySettings() {}

    void apply(SettingsUpdate update) {
        if (update.companyName() != null) {
            companyName = update.companyName().strip();
        }
        currency = Objects.requireNonNullElse(update.currency(), currency);
        departmentAssignment = Objects.requireNonNullElse(update.departmentAssignment(), departmentAssignment);
        fourEyes = Objects.requireNonNullElse(update.fourEyes(), fourEyes);
    }

    SettingsView view() {
        return new SettingsView(
                companyName, currency, departmentAssignment, fourEyes, Boolean.getBoolean("muster.demo"));
    }
}
