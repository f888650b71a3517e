package dev.muster.common.payroll;

import dev.muster.common.text.Sentence;
import java.io.Serializable;

/** Something about one person that whoever reviews a run must know. */
public record PayNotice(Kind kind, String employee, String name, Sentence message) implements Serializable {
    public enum Kind {
        /** Keeps the run from being finalised. */
        ERROR,
        WARNING,
        DEFERRED,
        NO_BANK_DETAILS,
        LARGE_CHANGE,
        JOINER,
        LEAVER
    }
}
