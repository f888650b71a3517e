package dev.muster.ejb.assets;

import dev.muster.common.assets.Issue;
import dev.muster.ejb.platform.Sql;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "asset_holding")
public class AssetHolding {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long asset;
    private String employee;

    @Column(name = "first_day")
    private LocalDate firstDay;

    @Column(name = "last_day")
    private @Nullable LocalDate lastDay;

    private @Nullable String element;

    @Column(name = "monthly_amount")
    private @Nullable BigDecimal monthlyAmount;

    protected AssetHolding() {}

    AssetHolding(long asset, Issue issue) {
        this.asset = asset;
        employee = issue.employee();
        firstDay = issue.from();
        lastDay = issue.to();
        element = issue.element();
        monthlyAmount = issue.monthlyAmount();
    }

    long id() {
        return id;
    }

    long asset() {
        return asset;
    }

    void returnOn(LocalDate day) {
        lastDay = day;
    }

    Issue issue() {
        return new Issue(employee, firstDay, lastDay, element, Sql.unpadded(monthlyAmount));
    }
}
