package dev.muster.ejb.payroll.elements;

import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Scalars;
import dev.muster.ejb.platform.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What an input must be.
 *
 * @param openingFigures what an opening balance can be for, besides the elements
 */
record InputRules(
        Timelines people,
        List<PayElement> elements,
        List<String> openingFigures,
        Function<String, Currency> currencyOfGroup) {
    List<Problem> problemsOf(PayInputRequest input) {
        List<Problem> problems = new ArrayList<>(Constraints.problemsOf(input));
        Stretch person = people.of(input.employee()).nearest(Scalars.inRange("date", input.date()));
        Optional<PayElement> element = elements.stream()
                .filter(any -> any.code().equals(input.element()))
                .findFirst();
        boolean hours = input.element().equals(PayLine.HOURS) && !input.opening();
        if (person == null) {
            problems.add(Problem.of("people.unknown", input.employee()).in("employee"));
        }
        if (element.isEmpty() && !hours && !(input.opening() && openingFigures.contains(input.element()))) {
            problems.add(Problem.of("elements.unknown", input.element()).in("element"));
        } else {
            figureProblem(input, hours).ifPresent(problems::add);
        }
        if (person != null && hours && !SalaryPer.HOUR.name().equals(person.text(EmployeeField.SALARY_PER))) {
            problems.add(Problem.of("payroll.noHourlyRate", input.date()).in("employee"));
        }
        if (person != null
                && input.amount() != null
                && input.amount().stripTrailingZeros().scale()
                        > currencyOfGroup.apply(person.payGroup()).getDefaultFractionDigits()) {
            problems.add(Problem.of("elements.decimals", currencyOfGroup.apply(person.payGroup()))
                    .in("amount"));
        }
        return problems;
    }

    /** Whether the element is entered as a quantity. */
    boolean isCounted(String code) {
        return code.equals(PayLine.HOURS)
                || elements.stream()
                        .anyMatch(any ->
                                any.code().equals(code) && any.latest().method() == ElementSettings.Method.QUANTITY);
    }

    /** The code that a heading or a cell names, by code or by name. */
    Optional<String> elementNamed(String text, boolean opening) {
        List<String> words = Words.of(text);
        Stream<String> builtIn = (opening ? openingFigures.stream() : Stream.of(PayLine.HOURS))
                .filter(code -> Words.of(code).equals(words)
                        || Words.of(PayLine.label(code, null, Locale.ENGLISH)).equals(words));
        List<String> found = Stream.concat(
                        builtIn,
                        elements.stream()
                                .filter(any -> Words.of(any.code()).equals(words)
                                        || Words.of(any.latest().name()).equals(words))
                                .map(PayElement::code))
                .toList();
        return found.size() == 1
                ? Optional.of(found.get(0))
                : found.stream().filter(text::equals).findFirst();
    }

    private Optional<Problem> figureProblem(PayInputRequest input, boolean hours) {
        if (input.quantity() != null && (input.amount() != null || input.opening() || !isCounted(input.element()))) {
            return Optional.of(Problem.of("elements.noQuantity").in("quantity"));
        }
        BigDecimal figure = hours || input.quantity() != null ? input.quantity() : input.amount();
        return figure == null || figure.signum() == 0
                ? Optional.of(Problem.of("elements.noFigure").in(hours ? "quantity" : "amount"))
                : Optional.empty();
    }
}
