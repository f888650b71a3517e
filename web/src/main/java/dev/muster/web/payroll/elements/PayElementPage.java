package dev.muster.web.payroll.elements;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.elements.Band;
import dev.muster.common.payroll.elements.ElementKind;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.ejb.payroll.elements.PayElements;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes the element that the parameter {@code code} names from a date or, without it, creates one. */
@Named
@ViewScoped
public class PayElementPage implements Serializable {
    private static final long serialVersionUID = 1L;

    /** One row of the inputs for the bands. */
    public static class BandInput implements Serializable {
        private static final long serialVersionUID = 1L;

        private @Nullable BigDecimal upTo;
        private @Nullable BigDecimal percent;

        public @Nullable BigDecimal getUpTo() {
            return upTo;
        }

        public void setUpTo(@Nullable BigDecimal upTo) {
            this.upTo = upTo;
        }

        public @Nullable BigDecimal getPercent() {
            return percent;
        }

        public void setPercent(@Nullable BigDecimal percent) {
            this.percent = percent;
        }
    }

    private static final int SPARE_BANDS = 4;

    @Inject
    private PayElements elements;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    private List<ElementSettings> versions = List.of();
    private List<BandInput> bands = new ArrayList<>();

    private String code = "";
    private String name = "";
    private @Nullable LocalDate effective;
    private ElementKind kind = ElementKind.EARNING;
    private ElementSettings.Method method = ElementSettings.Method.FIXED;
    private ElementSettings.Base base = ElementSettings.Base.BASIC;

    private @Nullable BigDecimal figure;
    private @Nullable BigDecimal floor;
    private @Nullable BigDecimal cap;
    private @Nullable BigDecimal yearlyCap;
    private boolean whole;
    private boolean taxFree;
    private boolean contributionFree;
    private @Nullable String account;

    public void load() {
        code = Inputs.key("code");
        effective = day.getDay().withDayOfMonth(1);
        if (!code.isEmpty()) {
            versions = elements.get(code).versions();
            show(versions.get(versions.size() - 1));
        }
        Stream.generate(BandInput::new).limit(SPARE_BANDS).forEach(bands::add);
    }

    public String save() {
        String chosen = code.strip().toUpperCase(Locale.ROOT);
        List<Band> entered = bands.stream()
                .filter(band -> method == ElementSettings.Method.BANDS && (band.upTo != null || band.percent != null))
                .map(band -> new Band(band.upTo, requireNonNullElse(band.percent, BigDecimal.ZERO)))
                .toList();
        var settings = new ElementSettings(
                requireNonNull(effective),
                name.strip(),
                kind,
                method,
                figure,
                method.needsBase() ? base : null,
                entered,
                floor,
                cap,
                yearlyCap,
                whole,
                taxFree,
                contributionFree,
                Inputs.orNull(account));
        if (versions.isEmpty()) {
            elements.create(chosen, settings);
        } else {
            elements.save(chosen, settings);
        }
        notices.success("elements.saved", name);
        return Redirects.to("/payroll/assignments", "element", chosen);
    }

    public List<SelectItem> getKinds() {
        return Inputs.options("elements.kind.", List.of(ElementKind.values()));
    }

    public List<SelectItem> getMethods() {
        return Inputs.options("elements.method.", List.of(ElementSettings.Method.values()));
    }

    public List<SelectItem> getBases() {
        return Inputs.options("elements.base.", List.of(ElementSettings.Base.values()));
    }

    private void show(ElementSettings latest) {
        name = latest.name();
        kind = latest.kind();
        method = latest.method();
        base = requireNonNullElse(latest.base(), base);
        figure = latest.figure();
        floor = latest.floor();
        cap = latest.cap();
        yearlyCap = latest.yearlyCap();
        whole = latest.whole();
        taxFree = latest.taxFree();
        contributionFree = latest.contributionFree();
        account = latest.account();
        for (Band band : latest.bands()) {
            var input = new BandInput();
            input.upTo = band.upTo();
            input.percent = band.percent();
            bands.add(input);
        }
    }

    public List<ElementSettings> getVersions() {
        return versions;
    }

    public List<BandInput> getBands() {
        return bands;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable LocalDate getEffective() {
        return effective;
    }

    public void setEffective(@Nullable LocalDate effective) {
        this.effective = effective;
    }

    public ElementKind getKind() {
        return kind;
    }

    public void setKind(ElementKind kind) {
        this.kind = kind;
    }

    public ElementSettings.Method getMethod() {
        return method;
    }

    public void setMethod(ElementSettings.Method method) {
        this.method = method;
    }

    public ElementSettings.Base getBase() {
        return base;
    }

    public void setBase(ElementSettings.Base base) {
        this.base = base;
    }

    public @Nullable BigDecimal getFigure() {
        return figure;
    }

    public void setFigure(@Nullable BigDecimal figure) {
        this.figure = figure;
    }

    public @Nullable BigDecimal getFloor() {
        return floor;
    }

    public void setFloor(@Nullable BigDecimal floor) {
        this.floor = floor;
    }

    public @Nullable BigDecimal getCap() {
        return cap;
    }

    public void setCap(@Nullable BigDecimal cap) {
        this.cap = cap;
    }

    public @Nullable BigDecimal getYearlyCap() {
        return yearlyCap;
    }

    public void setYearlyCap(@Nullable BigDecimal yearlyCap) {
        this.yearlyCap = yearlyCap;
    }

    public boolean isWhole() {
        return whole;
    }

    public void setWhole(boolean whole) {
        this.whole = whole;
    }

    public boolean isTaxFree() {
        return taxFree;
    }

    public void setTaxFree(boolean taxFree) {
        this.taxFree = taxFree;
    }

    public boolean isContributionFree() {
        return contributionFree;
    }

    public void setContributionFree(boolean contributionFree) {
        this.contributionFree = contributionFree;
    }

    public @Nullable String getAccount() {
        return account;
    }

    public void setAccount(@Nullable String account) {
        this.account = account;
    }
}
