package dev.muster.ejb.imports.roster;

import static java.util.Objects.requireNonNull;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.imports.table.Cell;
import dev.muster.ejb.imports.table.Row;
import dev.muster.ejb.imports.table.Table;
import dev.muster.ejb.platform.Words;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one file as the types of their fields. It must have seen every row before it reads the first. */
final class CellReader {
    private static final Set<String> NOTHING = Set.of("n/a", "#n/a", "n.a.", "-", "--", "–", "—");
    /** These are names as well. */
    private static final Set<String> NOTHING_BUT_IN_NAMES = Set.of("null", "none", "na", "nan", "k.a.", "n/d");

    private static final Set<String> YES =
            Set.of("true", "yes", "y", "1", "x", "ja", "wahr", "oui", "vrai", "si", "sim", "verdadero", "verdadeiro");
    private static final Set<String> NO =
            Set.of("false", "no", "n", "0", "nein", "falsch", "non", "faux", "nao", "falso");
    private static final Map<SalaryPer, Pattern> PERIODS = Map.of(
            SalaryPer.YEAR, Pattern.compile("year(ly)?|annual(ly)?|annum|pa|jahr(lich)?|an|annee|annuel|ano|anual"),
            SalaryPer.MONTH, Pattern.compile("month(ly)?|monat(lich)?|mois|mensuel|mes|mensual|mensal"),
            SalaryPer.WEEK, Pattern.compile("week(ly)?|woche(ntlich)?|semaine|hebdomadaire|semanal?"),
            SalaryPer.HOUR, Pattern.compile("hour(ly)?|stunde|stundlich|heure|horaire|hora"));
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0-9]+[!?]|#{3,}");
    /** How far ahead a hire date or last day with a two-digit year can lie. */
    private static final int YEARS_AHEAD = 15;

    private final Map<String, FieldType> types = new HashMap<>();
    private final Map<String, AmountStyle> amounts = new HashMap<>();
    private final Columns columns;
    private final DateStyle dates;
    private final LocalDate today;

    CellReader(Columns columns, FieldCatalogue catalogue, Table table, LocalDate today) {
        this.columns = columns;
        this.today = today;
        dates = new DateStyle(table.epoch());
        for (Columns.Column column : columns.all()) {
            FieldType type = typeOf(column.field(), catalogue);
            types.put(column.field(), type);
            if (type == FieldType.AMOUNT || type == FieldType.NUMBER) {
                amounts.put(column.field(), new AmountStyle(column.header()));
            }
        }
    }

    void observe(Row row) {
        for (Columns.Column column : columns.all()) {
            AmountStyle amount = amounts.get(column.field());
            if (amount != null) {
                amount.observe(row.number(), row.cell(column.index()));
            } else if (types.get(column.field()) == FieldType.DATE) {
                dates.observe(row.number(), row.cell(column.index()));
            }
        }
    }

    void decide(ImportOptions options, boolean hourly, Findings findings) {
        dates.decide(options.dateOrder(), findings);
        amounts.forEach((field, style) ->
                style.decide(options.decimalMark(), types.get(field) == FieldType.AMOUNT && !hourly, findings));
    }

    /**
     * Gives null for a cell that says nothing.
     *
     * @throws Refusal if the cell is not of its field's type
     */
    @Nullable
    String read(String field, Cell cell) {
        String text = cell.text();
        if (saysNothing(field, text)) {
            return null;
        }
        if (text.charAt(0) == '#' && SPREADSHEET_ERROR.matcher(text).matches()) {
            throw Refusal.invalid(field, "imports.spreadsheetError", text);
        }
        if (text.indexOf('\uFFFD') >= 0) {
            throw Refusal.invalid(field, "imports.lostCharacter", text);
        }
        return switch (requireNonNull(types.get(field))) {
            case DATE ->
                dates.read(
                                cell,
                                field.equals(EmployeeField.BIRTH_DATE.key())
                                        ? today.minusDays(1)
                                        : today.plusYears(YEARS_AHEAD))
                        .orElseThrow(() -> Refusal.invalid(field, "imports.notADate", text))
                        .toString();
            case AMOUNT, NUMBER ->
                requireNonNull(amounts.get(field))
                        .read(cell)
                        .orElseThrow(() -> Refusal.invalid(field, "imports.notAnAmount", text))
                        .toPlainString();
            case YES_NO -> YES.contains(Words.fold(text)) ? "true" : NO.contains(Words.fold(text)) ? "false" : text;
            case CHOICE, CHOICES -> choice(field, text);
            case TEXT, EMPLOYEE, DEPARTMENT -> text;
        };
    }

    static Optional<SalaryPer> period(String text) {
        String word = String.join("", Words.of(text.replaceFirst("(?i)^(per|pro|par|por) ", "")));
        return PERIODS.entrySet().stream()
                .filter(period -> period.getValue().matcher(word).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String choice(String field, String text) {
        if (field.equals(EmployeeField.SALARY_PER.key())) {
            return period(text).map(SalaryPer::name).orElse(text);
        }
        return field.startsWith("tax.") || field.equals(EmployeeField.WORKING_DAYS.key())
                ? text.replaceAll(" ?[;,] ?", ",").replace(' ', '_')
                : text;
    }

    static boolean saysNothing(String field, String text) {
        String lower = text.length() > 4 ? text : text.toLowerCase(Locale.ROOT);
        return text.isEmpty() || NOTHING.contains(lower) || (NOTHING_BUT_IN_NAMES.contains(lower) && !isWordy(field));
    }

    private static boolean isWordy(String field) {
        return field.endsWith("Name")
                || field.equals(ImportFields.NUMBER)
                || field.startsWith(FieldDefinition.CUSTOM_PREFIX)
                || Set.of("department", "location", "title", "payGroup").contains(field);
    }

    private static FieldType typeOf(String field, FieldCatalogue catalogue) {
        if (field.equals(ImportFields.HIRE_DATE) || field.equals(ImportFields.LAST_DAY)) {
            return FieldType.DATE;
        }
        return ImportFields.ALL.contains(field)
                ? FieldType.TEXT
                : catalogue.require(field).type();
    }
}
