package dev.muster.web.payroll.elements;

import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.ejb.payroll.elements.PayElements;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class PayElementsPage {
    @Inject
    private PayElements store;

    private @Nullable List<PayElement> all;

    public List<PayElement> getFound() {
        return all().stream()
                .filter(element ->
                        Inputs.searchFinds(element.code(), element.latest().name()))
                .toList();
    }

    public String nameOf(String code) {
        return all().stream()
                .filter(element -> element.code().equals(code))
                .findFirst()
                .map(element -> element.latest().name())
                .orElseGet(() -> PayLine.label(code, null, Texts.pageLocale()));
    }

    /** Whether the element can be entered as a quantity. */
    public boolean counted(String code) {
        return code.equals(PayLine.HOURS)
                || all().stream()
                        .anyMatch(element -> element.code().equals(code)
                                && element.latest().method() == ElementSettings.Method.QUANTITY);
    }

    public List<SelectItem> getOptions() {
        return Stream.concat(Stream.of(PayLine.HOURS), all().stream().map(PayElement::code))
                .map(code -> new SelectItem(code, nameOf(code)))
                .toList();
    }

    private List<PayElement> all() {
        if (all == null) {
            all = store.list();
        }
        return all;
    }
}
