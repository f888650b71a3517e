package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Field;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.platform.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run of days, both ends included, on which nothing about a person or department changes. */
public final class Stretch {
    /** The end of a stretch that has none. A day can still be added to it. */
    public static final LocalDate OPEN = LocalDate.of(9999, 12, 31);

    private static final List<Field> SEARCHED =
            List.of(EmployeeField.LAST_NAME, EmployeeField.FIRST_NAME, EmployeeField.EMAIL, EmployeeField.TITLE);

    private final String subject;
    private final LocalDate from;
    private final LocalDate to;
    private final FieldValues values;
    private final Employment employment;

    // Two threads may both work it out, which is harmless.
    private @Nullable String searchText;

    Stretch(String subject, LocalDate from, LocalDate to, FieldValues values, Employment employment) {
        this.subject = subject;
        this.from = from;
        this.to = to;
        this.values = values;
        this.employment = employment;
    }

    /** The employee's number or the department's code. */
    public String subject() {
        return subject;
    }

    public LocalDate from() {
        return from;
    }

    public LocalDate to() {
        return to;
    }

    public FieldValues values() {
        return values;
    }

    /** For a department, the time since it was created. */
    public Employment employment() {
        return employment;
    }

    public @Nullable String text(Field field) {
        return values.text(field);
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && !to.isBefore(first);
    }

    public String payGroup() {
        return Objects.requireNonNullElse(text(EmployeeField.PAY_GROUP), EmployeeField.DEFAULT_PAY_GROUP);
    }

    /** Monday to Friday, unless the person's working week is set. */
    public boolean worksOn(LocalDate day) {
        String week = text(EmployeeField.WORKING_DAYS);
        return week == null
                ? day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
                : week.contains(day.getDayOfWeek().name());
    }
    /** A person's full name, or a department's name. */
    public String name() {
        return nameIn(values, subject);
    }

    public static String nameIn(FieldValues values, String otherwise) {
        String last = values.text(EmployeeField.LAST_NAME);
        if (last == null) {
            return Objects.requireNonNullElse(values.text(DepartmentField.NAME), otherwise);
        }
        String first = values.text(EmployeeField.FIRST_NAME);
        return first == null ? last : first + " " + last;
    }

    /** A person's searchable words, each after a space. It is unique, and sorts by last name and then first name. */
    public String searchText() {
        String known = searchText;
        if (known == null) {
            var text = new StringBuilder();
            for (Field field : SEARCHED) {
                Words.of(text(field)).forEach(word -> text.append(' ').append(word));
                text.append('\t');
            }
            Words.of(subject).forEach(word -> text.append(' ').append(word));
            known = text.append('\t').append(subject.replace(' ', '\t')).toString();
            searchText = known;
        }
        return known;
    }

    static List<String> searchWords(Change change) {
        List<String> words = change.type() == ChangeType.HIRE ? Words.of(change.subject()) : new ArrayList<>();
        SEARCHED.forEach(field -> words.addAll(Words.of(change.set().text(field))));
        return words;
    }

    Stretch endingOn(LocalDate last) {
        return new Stretch(subject, from, last, values, employment);
    }
}
