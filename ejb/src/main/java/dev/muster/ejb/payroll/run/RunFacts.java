package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.Absence;
import dev.muster.ejb.payroll.calculation.BackPayCause;
import dev.muster.ejb.payroll.calculation.Payee;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What bears on one run besides the register, by employee.
 *
 * @param inputs the pending ones that the run reaches
 * @param events those since the group's last run with back pay, where an empty number stands for everyone
 * @param paidUpTo the revision of the register which that run knew; the latest if there has been none
 */
record RunFacts(
        Map<String, List<Assignment>> assignments,
        Map<String, List<PayInput>> inputs,
        Map<String, List<BackPayCause>> events,
        Function<Timeline, List<Absence>> absences,
        int paidUpTo) {
    static final String EVERYONE = "";

    Payee payee(Timeline person) {
        String number = person.subject();
        return new Payee(
                person,
                assignments.getOrDefault(number, List.of()),
                inputs.getOrDefault(number, List.of()),
                absences.apply(person),
                Stream.of(
                                BackPayCause.in(person, paidUpTo),
                                events.getOrDefault(number, List.of()),
                                events.getOrDefault(EVERYONE, List.of()))
                        .flatMap(List::stream)
                        .toList());
    }

    boolean mayBeOwedBackPay(Timeline person) {
        return person.revision() > paidUpTo || events.containsKey(person.subject()) || events.containsKey(EVERYONE);
    }
}
