package dev.muster.ejb.history;

import dev.muster.common.changes.ChangeType;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.platform.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the stretches of one subject from its changes. */
final class Replay {
    /** Within one change set, corrections come first and the rest goes by date, so their order does not matter. */
    private static final Comparator<Entry> EMPLOYMENT_ORDER = Comparator.comparingInt(Entry::revision)
            .thenComparing(entry -> entry.change().type() != ChangeType.REINSTATE)
            .thenComparing(entry -> entry.change().type() != ChangeType.REDATE)
            .thenComparing(Entry::effective)
            .thenComparing(entry -> entry.change().type());

    /** An employment in the making. */
    private static final class Term {
        private final Entry hire;
        private final List<Entry> updates = new ArrayList<>();
        private Entry lastMovedBy;
        private LocalDate first;
        private LocalDate last = Stretch.OPEN;

        /** Updates from here on still count when the hire date is corrected to a later day. */
        private LocalDate earliest;

        Term(Entry hire) {
            this.hire = hire;
            lastMovedBy = hire;
            first = hire.effective();
            earliest = first;
        }
    }

    private final String subject;
    private final List<Term> terms = new ArrayList<>(1);
    private final List<Stretch> stretches = new ArrayList<>(2);
    private final List<Entry> misfits = new ArrayList<>(0);

    Replay(String subject, List<Entry> changes) {
        this.subject = subject;
        if (changes.isEmpty()) {
            return;
        }
        if (changes.get(0).change().aboutDepartment()) {
            var life = new Term(Collections.min(changes, Comparator.comparing(Entry::effective)));
            life.updates.addAll(changes);
            terms.add(life);
        } else {
            changes.stream().sorted(EMPLOYMENT_ORDER).forEach(this::shapeEmployments);
            dropOverlaps();
            changes.stream()
                    .filter(entry -> entry.change().type() == ChangeType.UPDATE)
                    .forEach(this::place);
        }
        FieldValues carriedOver = FieldValues.NONE;
        for (Term term : terms) {
            carriedOver = addStretches(term, carriedOver);
        }
    }

    List<Stretch> stretches() {
        return stretches;
    }

    List<Entry> misfits() {
        return misfits;
    }

    private void shapeEmployments(Entry entry) {
        boolean fits =
                switch (entry.change().type()) {
                    case HIRE -> hire(entry);
                    case TERMINATE -> terminate(entry.effective());
                    case REINSTATE -> reinstate(entry);
                    case REDATE -> redate(entry);
                    case UPDATE, DEPARTMENT -> true;
                };
        if (!fits) {
            misfits.add(entry);
        }
        terms.sort(Comparator.comparing(term -> term.first));
    }

    private boolean hire(Entry entry) {
        return termOn(entry.effective()) == null && terms.add(new Term(entry));
    }

    private boolean terminate(LocalDate lastDay) {
        Term term = termOn(lastDay);
        if (term == null || term.last.equals(lastDay)) {
            return false;
        }
        term.last = lastDay;
        return true;
    }

    private boolean reinstate(Entry entry) {
        Term term = termOn(entry.effective());
        if (term == null || !term.last.equals(entry.effective())) {
            return false;
        }
        term.last = Stretch.OPEN;
        term.lastMovedBy = entry;
        return true;
    }

    private boolean redate(Entry entry) {
        Term term = terms.isEmpty() ? null : terms.get(terms.size() - 1);
        if (term == null || entry.effective().isAfter(term.last)) {
            return false;
        }
        term.first = entry.effective();
        term.earliest = Days.earlier(term.earliest, term.first);
        term.lastMovedBy = entry;
        return true;
    }

    /** Of two employments that overlap, the one whose dates were set later is the misfit. */
    private void dropOverlaps() {
        int i = 1;
        while (i < terms.size()) {
            Term earlier = terms.get(i - 1);
            Term later = terms.get(i);
            if (earlier.last.isBefore(later.first)) {
                i++;
            } else {
                Term misfit = EMPLOYMENT_ORDER.compare(earlier.lastMovedBy, later.lastMovedBy) > 0 ? earlier : later;
                misfits.add(misfit.lastMovedBy);
                terms.remove(misfit);
            }
        }
    }

    private void place(Entry update) {
        for (Term term : terms) {
            if (!update.effective().isBefore(term.earliest)
                    && !update.effective().isAfter(term.last)) {
                term.updates.add(update);
                return;
            }
        }
        misfits.add(update);
    }

    private @Nullable Term termOn(LocalDate day) {
        for (int i = terms.size() - 1; i >= 0; i--) {
            Term term = terms.get(i);
            if (!term.first.isAfter(day)) {
                return term.last.isBefore(day) ? null : term;
            }
        }
        return null;
    }

    private FieldValues addStretches(Term term, FieldValues carriedOver) {
        var employment = new Employment(term.first, term.last.equals(Stretch.OPEN) ? null : term.last);
        var current = new Stretch(
                subject,
                term.first,
                term.last,
                carriedOver.after(term.hire.change().set()),
                employment);
        // The sort is stable, so of two changes on one date the one recorded later wins.
        term.updates.sort(Comparator.comparing(Entry::effective));
        FieldValues values = current.values();
        for (int i = 0; i < term.updates.size(); i++) {
            LocalDate day = Days.later(term.updates.get(i).effective(), term.first);
            values = values.after(term.updates.get(i).change().set());
            boolean lastOfDay = i + 1 == term.updates.size()
                    || term.updates.get(i + 1).effective().isAfter(day);
            if (lastOfDay && !values.equals(current.values())) {
                if (day.isAfter(current.from())) {
                    stretches.add(current.endingOn(day.minusDays(1)));
                }
                current = new Stretch(subject, day, term.last, values, employment);
            }
        }
        stretches.add(current);
        return current.values();
    }
}
