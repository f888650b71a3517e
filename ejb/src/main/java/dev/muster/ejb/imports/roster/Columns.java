package dev.muster.ejb.imports.roster;

import dev.muster.common.imports.ColumnMapping;
import dev.muster.common.imports.ImportFields;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.imports.table.Row;
import dev.muster.ejb.imports.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which row holds the headings, and which field each column holds. */
public final class Columns {
    /** @param period what the heading says about a salary */
    record Column(int index, String header, String field, @Nullable SalaryPer period) {}

    private record Claim(Column column, int rank) {}

    private static final int CHOSEN = -1;

    private final Row headings;
    private final Map<String, Column> byField = new LinkedHashMap<>();
    private final Set<Integer> ignored = new HashSet<>();
    private final Set<String> chosenFields = new HashSet<>();

    private Columns(Row headings) {
        this.headings = headings;
    }

    static int knownHeadings(Row row, Synonyms synonyms, List<ColumnMapping> map) {
        return (int) row.texts().stream()
                .filter(text -> !text.isEmpty() && text.length() < 200)
                .filter(text -> synonyms.of(text).isPresent() || map.stream().anyMatch(chosen -> names(chosen, text)))
                .distinct()
                .count();
    }

    /** @param top at least one row */
    static Columns find(List<Row> top, Synonyms synonyms, List<ColumnMapping> map, Findings findings) {
        int widest = top.stream().mapToInt(Row::filled).max().orElse(0);
        // One known word proves little in a title or among the data, so a row must also be about as wide as the table.
        Row best = Collections.max(top, Comparator.comparingInt(row -> {
            int known = knownHeadings(row, synonyms, map);
            return known > 1 ? known + 2 : row.filled() * 2 > widest ? 1 : 0;
        }));
        var columns = new Columns(best);
        columns.assign(synonyms, map, findings);
        return columns;
    }

    public Row headings() {
        return headings;
    }

    public boolean has(String field) {
        return byField.containsKey(field);
    }

    /** The heading of a field's column, or of the one that the field is taken from. */
    public Optional<String> headerOf(String field) {
        String source = has(field)
                ? field
                : switch (field) {
                    case "employee" -> ImportFields.NUMBER;
                    case "effective" -> ImportFields.HIRE_DATE;
                    case "firstName", "lastName" -> ImportFields.FULL_NAME;
                    case "department" -> ImportFields.DEPARTMENT_NAME;
                    default -> field;
                };
        return of(source).map(Column::header);
    }

    Optional<Column> of(String field) {
        return Optional.ofNullable(byField.get(field));
    }

    /** Takes back a column that was only recognised by its heading, and says whether there was one. */
    boolean doubt(String field) {
        return !chosenFields.contains(field) && byField.remove(field) != null;
    }

    Collection<Column> all() {
        return byField.values();
    }

    @Nullable
    String fieldAt(int index) {
        return all().stream()
                .filter(column -> column.index() == index)
                .map(Column::field)
                .findFirst()
                .orElse(null);
    }

    /** The headings of the columns that are not stored, although nobody asked for that. */
    List<String> unrecognised() {
        return IntStream.range(0, headings.cells().size())
                .filter(index -> fieldAt(index) == null
                        && !ignored.contains(index)
                        && !headings.cell(index).isEmpty())
                .mapToObj(index -> headings.cell(index).text())
                .toList();
    }

    private void assign(Synonyms synonyms, List<ColumnMapping> map, Findings findings) {
        Map<Integer, String> chosen = chosen(map, findings);
        chosenFields.addAll(chosen.values());
        List<Claim> claims = new ArrayList<>();
        for (int index = 0; index < Math.min(Table.MAX_COLUMNS, width(chosen)); index++) {
            String header = headings.cell(index).text();
            Synonyms.Meaning meaning = synonyms.of(header).orElse(null);
            String field = chosen.getOrDefault(index, meaning == null ? null : meaning.field());
            if (ImportFields.IGNORE.equals(field)) {
                ignored.add(index);
            } else if (field != null) {
                var column = new Column(
                        index,
                        header.isEmpty() ? "#" + (index + 1) : header,
                        field,
                        meaning == null ? null : meaning.period());
                claims.add(new Claim(column, meaning == null || chosen.containsKey(index) ? CHOSEN : meaning.rank()));
            }
        }
        Map<String, Claim> taken = new HashMap<>();
        claims.stream().sorted(Comparator.comparingInt(Claim::rank)).forEach(claim -> {
            Claim rival = taken.putIfAbsent(claim.column().field(), claim);
            if (rival == null) {
                byField.put(claim.column().field(), claim.column());
            } else if (rival.rank() == claim.rank() || twoSalaries(rival, claim)) {
                findings.stop(Problem.of(
                                "imports.twoColumns",
                                rival.column().header(),
                                claim.column().header(),
                                claim.column().field())
                        .in("map")
                        .at(headings.number()));
            }
        });
        settleName();
    }

    /** A yearly salary beside an hourly rate usually means that each is filled in for some of the people. */
    private static boolean twoSalaries(Claim taken, Claim other) {
        return taken.rank() != CHOSEN
                && other.column().period() == SalaryPer.HOUR
                && taken.column().period() != null;
    }

    private int width(Map<Integer, String> chosen) {
        return Math.max(
                headings.cells().size(),
                chosen.keySet().stream().mapToInt(index -> index + 1).max().orElse(0));
    }

    private Map<Integer, String> chosen(List<ColumnMapping> map, Findings findings) {
        Map<Integer, String> chosen = new HashMap<>();
        for (ColumnMapping mapping : map) {
            List<Integer> named = mapping.header().matches("#[1-9][0-9]{0,2}")
                    ? List.of(Integer.parseInt(mapping.header().substring(1)) - 1)
                    : IntStream.range(0, headings.cells().size())
                            .filter(index -> names(mapping, headings.cell(index).text()))
                            .boxed()
                            .toList();
            named.forEach(index -> chosen.put(index, mapping.field()));
            if (named.isEmpty() && !mapping.field().equals(ImportFields.IGNORE)) {
                findings.stop(Problem.of("imports.noSuchColumn", mapping.header())
                        .in("map")
                        .at(headings.number()));
            }
        }
        return chosen;
    }

    private static boolean names(ColumnMapping mapping, String header) {
        return !header.isEmpty() && Synonyms.key(mapping.header()).equals(Synonyms.key(header));
    }

    /** "Name" is the last name beside a first name, the first name beside a last name, and otherwise all of it. */
    private void settleName() {
        Column some = byField.remove(Synonyms.SOME_NAME);
        String first = EmployeeField.FIRST_NAME.key();
        String last = EmployeeField.LAST_NAME.key();
        if (some != null) {
            String field = has(first) == has(last) ? ImportFields.FULL_NAME : has(first) ? last : first;
            byField.putIfAbsent(field, new Column(some.index(), some.header(), field, null));
        }
        if (has(first) && has(last)) {
            byField.remove(ImportFields.FULL_NAME);
        }
    }
}
