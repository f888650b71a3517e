package dev.muster.web.payroll.tax;

import static java.util.Objects.requireNonNull;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.tax.TaxAnswer;
import dev.muster.common.payroll.tax.TaxQuestion;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.TaxDetails;
import dev.muster.ejb.payroll.tax.Calculator;
import dev.muster.web.shell.Inputs;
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
public class CalculatorPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Calculator calculator;

    @Inject
    private RegisterDay day;

    private String rules = "uk";
    private Frequency frequency = Frequency.MONTHLY;
    private @Nullable LocalDate payDate;
    private @Nullable BigDecimal gross;
    private @Nullable BigDecimal taxablePay;
    private @Nullable BigDecimal incomeTax;
    private @Nullable BigDecimal ficaWages;

    private String code = "1257L";
    private boolean nonCumulative = true;
    private String niLetter = "A";
    private List<String> studentLoans = List.of();
    private boolean pension;
    private String filingStatus = "SINGLE";
    private boolean step2;
    private @Nullable BigDecimal credits;
    private @Nullable BigDecimal otherIncome;
    private @Nullable BigDecimal deductions;
    private @Nullable BigDecimal extra;

    private @Nullable TaxAnswer answer;
    private String currency = "GBP";

    public void load() {
        payDate = day.getDay();
    }

    public void calculate() {
        answer = null;
        currency = rules.equals("uk") ? "GBP" : "USD";
        answer = calculator.calculate(new TaxQuestion(
                rules,
                requireNonNull(payDate),
                frequency,
                requireNonNull(gross),
                new TaxDetails(
                        code,
                        nonCumulative,
                        niLetter,
                        studentLoans,
                        filingStatus,
                        step2,
                        credits,
                        otherIncome,
                        deductions,
                        extra,
                        pension,
                        null,
                        null),
                new TaxQuestion.Before(taxablePay, incomeTax, ficaWages)));
    }

    public List<SelectItem> getCountries() {
        return Inputs.options("payroll.rules.", List.of("uk", "us-federal"));
    }

    public List<SelectItem> getFrequencies() {
        return Inputs.options("payroll.frequency.", List.of(Frequency.values()));
    }

    public List<SelectItem> getLetters() {
        return EmployeeField.TAX_NI_LETTER.definition().choices().stream()
                .map(SelectItem::new)
                .toList();
    }

    public List<SelectItem> getPlans() {
        return Inputs.options(
                "people.choice.", EmployeeField.TAX_STUDENT_LOANS.definition().choices());
    }

    public List<SelectItem> getStatuses() {
        return Inputs.options(
                "people.choice.", EmployeeField.TAX_FILING_STATUS.definition().choices());
    }

    public String getRules() {
        return rules;
    }

    public void setRules(String rules) {
        this.rules = rules;
    }

    public Frequency getFrequency() {
        return frequency;
    }

    public void setFrequency(Frequency frequency) {
        this.frequency = frequency;
    }

    public @Nullable LocalDate getPayDate() {
        return payDate;
    }

    public void setPayDate(@Nullable LocalDate payDate) {
        this.payDate = payDate;
    }

    public @Nullable BigDecimal getGross() {
        return gross;
    }

    public void setGross(@Nullable BigDecimal gross) {
        this.gross = gross;
    }

    public @Nullable BigDecimal getTaxablePay() {
        return taxablePay;
    }

    public void setTaxablePay(@Nullable BigDecimal taxablePay) {
        this.taxablePay = taxablePay;
    }

    public @Nullable BigDecimal getIncomeTax() {
        return incomeTax;
    }

    public void setIncomeTax(@Nullable BigDecimal incomeTax) {
        this.incomeTax = incomeTax;
    }

    public @Nullable BigDecimal getFicaWages() {
        return ficaWages;
    }

    public void setFicaWages(@Nullable BigDecimal ficaWages) {
        this.ficaWages = ficaWages;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public boolean isNonCumulative() {
        return nonCumulative;
    }

    public void setNonCumulative(boolean nonCumulative) {
        this.nonCumulative = nonCumulative;
    }

    public String getNiLetter() {
        return niLetter;
    }

    public void setNiLetter(String niLetter) {
        this.niLetter = niLetter;
    }

    public List<String> getStudentLoans() {
        return studentLoans;
    }

    public void setStudentLoans(List<String> studentLoans) {
        this.studentLoans = studentLoans;
    }

    public boolean isPension() {
        return pension;
    }

    public void setPension(boolean pension) {
        this.pension = pension;
    }

    public String getFilingStatus() {
        return filingStatus;
    }

    public void setFilingStatus(String filingStatus) {
        this.filingStatus = filingStatus;
    }

    public boolean isStep2() {
        return step2;
    }

    public void setStep2(boolean step2) {
        this.step2 = step2;
    }

    public @Nullable BigDecimal getCredits() {
        return credits;
    }

    public void setCredits(@Nullable BigDecimal credits) {
        this.credits = credits;
    }

    public @Nullable BigDecimal getOtherIncome() {
        return otherIncome;
    }

    public void setOtherIncome(@Nullable BigDecimal otherIncome) {
        this.otherIncome = otherIncome;
    }

    public @Nullable BigDecimal getDeductions() {
        return deductions;
    }

    public void setDeductions(@Nullable BigDecimal deductions) {
        this.deductions = deductions;
    }

    public @Nullable BigDecimal getExtra() {
        return extra;
    }

    public void setExtra(@Nullable BigDecimal extra) {
        this.extra = extra;
    }

    public @Nullable TaxAnswer getAnswer() {
        return answer;
    }

    public String getCurrency() {
        return currency;
    }
}
