package dev.muster.common.privacy;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;

/** @param withheld the parts that the caller may not see; the person and auditors see all */
public record PersonalRecord(String employee, Instant madeAt, List<Part> parts, List<String> withheld)
        implements Serializable {
    /** @param items DTOs, as the API gives them elsewhere */
    public record Part(String name, List<?> items) implements Serializable {}
}
