package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is known about one person for a run.
 *
 * @param assignments their own
 * @param inputs the pending ones that the run reaches
 */
public record Payee(
        Timeline timeline,
        List<Assignment> assignments,
        List<PayInput> inputs,
        List<Absence> absences,
        List<BackPayCause> causes) {
    /** The first day for which what was paid has to be compared with what is due. */
    public Optional<LocalDate> revisitFrom(RunTerms terms) {
        return Stream.concat(
                        terms.kind().paysBackPay() ? causes.stream().map(BackPayCause::from) : Stream.empty(),
                        inputs.stream().filter(PayInput::forHours).map(PayInput::date))
                .min(Comparator.naturalOrder())
                .map(day -> terms.periodOf(day).start());
    }

    /** For a leaver, as on the last day. For someone whose hire was undone, as last entered. */
    public FieldValues valuesOn(LocalDate day) {
        Stretch nearest = timeline.nearest(day);
        return nearest != null
                ? nearest.values()
                : timeline.entries().stream()
                        .map(entry -> entry.change().set())
                        .reduce(FieldValues.NONE, FieldValues::after);
    }

    public String nameOn(LocalDate day) {
        return Stretch.nameIn(valuesOn(day), timeline.subject());
    }
}
