package dev.muster.ejb.imports;

import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.imports.roster.RosterRow;

/** A row, and the person whom it is about. Their timeline is empty if they are new. */
record Candidate(RosterRow source, Timeline person) {

    int row() {
        return source.row();
    }

    String number() {
        return person.subject();
    }
}
