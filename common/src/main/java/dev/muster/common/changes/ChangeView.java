package dev.muster.common.changes;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;

/**
 * One change of a set, field by field.
 *
 * @param subject the employee's number or the department's code
 */
public record ChangeView(
        int row, ChangeType type, String subject, String name, LocalDate effective, List<FieldDifference> differences)
        implements Serializable {}
