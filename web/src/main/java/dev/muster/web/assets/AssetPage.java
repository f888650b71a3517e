package dev.muster.web.assets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.assets.Asset;
import dev.muster.common.assets.Issue;
import dev.muster.ejb.assets.AssetRegister;
import dev.muster.ejb.assets.Assets;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class AssetPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private AssetRegister register;

    @Inject
    private Assets assets;

    @Inject
    private RegisterDay day;

    private @Nullable Asset asset;

    private @Nullable String employee;
    private @Nullable LocalDate from;
    private @Nullable String element;
    private @Nullable BigDecimal monthlyAmount;
    private @Nullable LocalDate returnedOn;

    public void load() {
        asset = register.get(Inputs.id("id"));
        from = day.getDay();
        returnedOn = day.getDay();
    }

    public String issue() {
        return show(assets.issue(
                getAsset().id(),
                new Issue(
                        requireNonNullElse(employee, ""),
                        requireNonNull(from),
                        null,
                        Inputs.orNull(element),
                        monthlyAmount)));
    }

    public String takeBack(long holding) {
        return show(assets.takeBack(getAsset().id(), holding, requireNonNull(returnedOn)));
    }

    public String remove(long holding) {
        return show(assets.removeIssue(getAsset().id(), holding));
    }

    public List<SelectItem> getElements() {
        return assets.chargeable().stream()
                .map(any -> new SelectItem(any.code(), any.latest().name()))
                .toList();
    }

    private static String show(Asset changed) {
        return Redirects.to("/assets/asset", "id", changed.id());
    }

    public Asset getAsset() {
        return requireNonNull(asset);
    }

    public @Nullable String getEmployee() {
        return employee;
    }

    public void setEmployee(@Nullable String employee) {
        this.employee = employee;
    }

    public @Nullable LocalDate getFrom() {
        return from;
    }

    public void setFrom(@Nullable LocalDate from) {
        this.from = from;
    }

    public @Nullable String getElement() {
        return element;
    }

    public void setElement(@Nullable String element) {
        this.element = element;
    }

    public @Nullable BigDecimal getMonthlyAmount() {
        return monthlyAmount;
    }

    public void setMonthlyAmount(@Nullable BigDecimal monthlyAmount) {
        this.monthlyAmount = monthlyAmount;
    }

    public @Nullable LocalDate getReturnedOn() {
        return returnedOn;
    }

    public void setReturnedOn(@Nullable LocalDate returnedOn) {
        this.returnedOn = returnedOn;
    }
}
