package dev.muster.ejb.imports.roster;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.people.EmployeeField;
import dev.muster.ejb.imports.table.Cell;
import dev.muster.ejb.imports.table.Row;
import dev.muster.ejb.platform.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the rows that are about nobody: totals, notes and repeated headings. */
final class Asides {
    private static final Pattern TOTAL = Pattern.compile(
            "(grand |sub ?-?)?(totals?|totaux|totale?s|totais|sum|summe|gesamt|gesamtsumme|zwischensumme|insgesamt|suma|soma|somme|average|count|headcount)\\b.*");

    private final Columns columns;
    private int lastPerson;

    Asides(Columns columns) {
        this.columns = columns;
    }

    /** Only the first reading of the file shows where the table ends. */
    void observe(Row row) {
        if (!isAside(row) && !mayBeNote(row)) {
            lastPerson = row.number();
        }
    }

    boolean isAside(Row row) {
        return stored(row).findAny().isEmpty() || repeatsHeadings(row) || isTotal(row);
    }

    /** Amid the table such a row is a person with details missing, and gets an error. */
    boolean isNoteBelow(Row row) {
        return lastPerson > 0 && row.number() > lastPerson && mayBeNote(row);
    }

    private boolean mayBeNote(Row row) {
        List<Columns.Column> filled = stored(row).toList();
        if (filled.isEmpty() || columns.all().size() < 2) {
            return false;
        }
        Columns.Column first = Collections.min(filled, Comparator.comparingInt(Columns.Column::index));
        String text = row.cell(first.index()).text();
        boolean isName = first.field().endsWith("Name");
        boolean sentence = text.contains(":")
                || text.startsWith("*")
                || text.startsWith("#")
                || Words.of(text).size() > (isName ? 4 : 2);
        boolean loneFigure = filled.size() == 1 && first.field().equals(EmployeeField.SALARY.key());
        boolean apart = filled.size() == 1
                && row.number() > lastPerson + 1
                && text.chars().noneMatch(Character::isDigit)
                && !isName;
        return loneFigure || apart || (sentence && filled.size() <= 2 && !hasHireDate(row));
    }

    private boolean isTotal(Row row) {
        String first = row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse(Cell.EMPTY)
                .text();
        // "Sum" and "Soma" are names too, so a person's other details must be missing.
        return TOTAL.matcher(Words.fold(first)).matches()
                && !hasHireDate(row)
                && stored(row)
                                .filter(column ->
                                        row.cell(column.index()).text().chars().anyMatch(Character::isLetter))
                                .count()
                        <= 2
                && columns.of(ImportFields.NUMBER)
                        .map(number -> row.cell(number.index()).text())
                        .filter(text -> !text.isEmpty() && !text.equals(first))
                        .isEmpty();
    }

    private boolean hasHireDate(Row row) {
        return columns.of(ImportFields.HIRE_DATE)
                .map(column -> row.cell(column.index()))
                .filter(cell -> WrittenDate.parse(cell.text()).isPresent()
                        || (cell.numeric() && cell.text().length() >= 5))
                .isPresent();
    }

    private boolean repeatsHeadings(Row row) {
        return columns.all().stream().allMatch(column -> row.cell(column.index())
                .equals(columns.headings().cell(column.index())));
    }

    private Stream<Columns.Column> stored(Row row) {
        return columns.all().stream().filter(column -> !row.cell(column.index()).isEmpty());
    }
}
