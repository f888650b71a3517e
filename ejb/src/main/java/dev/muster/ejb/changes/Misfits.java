package dev.muster.ejb.changes;

import dev.muster.common.changes.ChangeType;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.platform.Days;
import java.time.LocalDate;
import java.util.List;

/** Explains changes that do not fit a person's employments. */
final class Misfits {
    private Misfits() {}

    static Breach explain(Timeline person, Entry misfit) {
        LocalDate day = misfit.effective();
        String who = OrganisationRules.label(person, day);
        Stretch nearest = person.nearest(day);
        ChangeType type = misfit.change().type();
        Problem problem;
        if (nearest == null) {
            problem = Problem.of("people.unknown", person.subject()).in("employee");
        } else if (type == ChangeType.HIRE) {
            problem = Problem.of("changes.alreadyEmployed", who, firstEmployedFrom(person, day))
                    .in("employee");
        } else if (movesIntoAnother(person, misfit)) {
            problem = Problem.of("changes.overlap", who).in("effective");
        } else if (type == ChangeType.REINSTATE) {
            problem = Problem.of("changes.notTerminated", who, day).in("effective");
        } else if (type == ChangeType.REDATE) {
            problem = Problem.of("changes.startAfterEnd", who, day).in("effective");
        } else if (day.isBefore(nearest.from())) {
            problem = Problem.of("changes.beforeHire", who, day, nearest.from()).in("effective");
        } else {
            problem = Problem.of(
                            "changes.alreadyLeft",
                            who,
                            day,
                            nearest.employment().end())
                    .in("effective");
        }
        return new Breach(person, problem, List.of(), misfit);
    }

    /** A correction of dates that fitted by itself loses its whole employment when that runs into another. */
    private static boolean movesIntoAnother(Timeline person, Entry misfit) {
        ChangeType type = misfit.change().type();
        long hires = person.changes().stream()
                .filter(entry -> entry.change().type() == ChangeType.HIRE
                        && !person.misfits().contains(entry))
                .count();
        return (type == ChangeType.REINSTATE || type == ChangeType.REDATE)
                && hires > person.employments().size();
    }

    private static LocalDate firstEmployedFrom(Timeline person, LocalDate day) {
        return person.stretches().stream()
                .filter(stretch -> !stretch.to().isBefore(day))
                .map(stretch -> Days.later(stretch.from(), day))
                .findFirst()
                .orElse(day);
    }
}
