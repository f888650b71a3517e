package dev.muster.ejb.payroll.calculation;

import dev.muster.common.changes.ChangeType;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Something that was recorded since the last run, and may change what the days from {@code from} come to. */
public record BackPayCause(LocalDate from, Sentence description) {
    /** The person's changes and undos after a revision of the register. */
    public static List<BackPayCause> in(Timeline person, int afterRevision) {
        return person.entries().stream()
                .filter(entry -> entry.revision() > afterRevision)
                .flatMap(recent -> recent.reversal()
                        ? person.entries().stream()
                                .filter(entry -> entry.changeSet() == recent.changeSet())
                                .map(entry -> of(entry, "working.causeUndo"))
                        : Stream.of(of(recent, "working.causeChange")))
                .distinct()
                .toList();
    }

    /** A hire date that is corrected to a later day changes the days before it. */
    private static BackPayCause of(Entry entry, String code) {
        return new BackPayCause(
                entry.change().type() == ChangeType.REDATE ? LocalDate.EPOCH : entry.effective(),
                Sentence.of(code, entry.changeSet(), entry.effective()));
    }
}
