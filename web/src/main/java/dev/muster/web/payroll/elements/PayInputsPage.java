package dev.muster.web.payroll.elements;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.imports.DateOrder;
import dev.muster.common.imports.DecimalMark;
import dev.muster.common.paging.Page;
import dev.muster.common.payroll.elements.InputBatch;
import dev.muster.common.payroll.elements.InputFileOptions;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.elements.PayInputs;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Pager;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class PayInputsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private PayInputs inputs;

    @Inject
    private Pager pager;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    private @Nullable Page<PayInput> list;

    private @Nullable String employee;
    private String element = "BONUS";
    private @Nullable BigDecimal amount;
    private @Nullable BigDecimal quantity;
    private @Nullable LocalDate date;
    private boolean opening;
    private @Nullable String note;
    private @Nullable DateOrder dateOrder;
    private @Nullable DecimalMark decimalMark;

    private transient @Nullable Part file;
    private List<Problem> problems = List.of();

    public void load() {
        employee = Inputs.parameter("employee");
        list = inputs.list(employee, pager.paging());
        date = day.getDay();
    }

    public String add() {
        inputs.add(new PayInputRequest(
                requireNonNullElse(employee, ""),
                element,
                amount,
                quantity,
                requireNonNull(date),
                false,
                Inputs.orNull(note)));
        return done("inputs.added", 1);
    }

    public @Nullable String addFile() throws IOException {
        try (InputStream content = Inputs.upload(file)) {
            InputBatch batch = inputs.addFile(content, new InputFileOptions(date, opening, dateOrder, decimalMark));
            batch.warnings().stream()
                    .limit(20)
                    .forEach(warning -> notices.warning("shell.asIs", warning.message(Texts.pageLocale())));
            return done("inputs.added", batch.inputs());
        } catch (Refusal refusal) {
            problems = refusal.problems();
            return null;
        }
    }

    public String remove(long id) {
        inputs.remove(id);
        return done("inputs.removed", 1);
    }

    public String removeBatch(long batch) {
        inputs.removeBatch(batch);
        return done("inputs.removed", 2);
    }

    /** Whether the input came in a file with others on this page. */
    public boolean inBatch(PayInput input) {
        return getList().items().stream().anyMatch(other -> other.batch() == input.batch() && other.id() != input.id());
    }

    public List<SelectItem> getDateOrders() {
        return Inputs.options("imports.dateOrder.", List.of(DateOrder.values()));
    }

    public List<SelectItem> getDecimalMarks() {
        return Inputs.options("imports.decimalMark.", List.of(DecimalMark.values()));
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    private String done(String textKey, int count) {
        notices.success(textKey, count);
        return Redirects.to("/payroll/inputs");
    }

    public Page<PayInput> getList() {
        return requireNonNull(list);
    }

    public @Nullable String getEmployee() {
        return employee;
    }

    public void setEmployee(@Nullable String employee) {
        this.employee = employee;
    }

    public String getElement() {
        return element;
    }

    public void setElement(String element) {
        String before = this.element;
        this.element = element;
        // Another element may not show these inputs, so they must not linger.
        if (!element.equals(before)) {
            amount = null;
            quantity = null;
        }
    }

    public @Nullable BigDecimal getAmount() {
        return amount;
    }

    public void setAmount(@Nullable BigDecimal amount) {
        this.amount = amount;
    }

    public @Nullable BigDecimal getQuantity() {
        return quantity;
    }

    public void setQuantity(@Nullable BigDecimal quantity) {
        this.quantity = quantity;
    }

    public @Nullable LocalDate getDate() {
        return date;
    }

    public void setDate(@Nullable LocalDate date) {
        this.date = date;
    }

    public boolean isOpening() {
        return opening;
    }

    public void setOpening(boolean opening) {
        this.opening = opening;
    }

    public @Nullable String getNote() {
        return note;
    }

    public void setNote(@Nullable String note) {
        this.note = note;
    }

    public @Nullable DateOrder getDateOrder() {
        return dateOrder;
    }

    public void setDateOrder(@Nullable DateOrder dateOrder) {
        this.dateOrder = dateOrder;
    }

    public @Nullable DecimalMark getDecimalMark() {
        return decimalMark;
    }

    public void setDecimalMark(@Nullable DecimalMark decimalMark) {
        this.decimalMark = decimalMark;
    }

    public List<Problem> getProblems() {
        return problems;
    }
}
