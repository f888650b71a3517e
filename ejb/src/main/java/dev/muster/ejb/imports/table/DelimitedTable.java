package dev.muster.ejb.imports.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.exports.Formulas;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Text whose cells are separated by commas, semicolons, tabs or pipes. */
final class DelimitedTable extends Table {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t| ]*");
    private static final int LONGEST_DECLARATION = 1000;

    private final TextFile text;
    private final char separator;
    private final boolean declared;

    private DelimitedTable(TextFile text, char separator, boolean declared) {
        this.text = text;
        this.separator = separator;
        this.declared = declared;
    }

    static DelimitedTable of(Path file, @Nullable String encoding, ToIntFunction<Row> headingsIn) throws IOException {
        TextFile text = TextFile.of(file, encoding);
        Matcher declaration = DECLARATION.matcher(text.firstLine(LONGEST_DECLARATION));
        if (declaration.matches() && SEPARATORS.contains(declaration.group(1).charAt(0))) {
            return new DelimitedTable(text, declaration.group(1).charAt(0), true);
        }
        DelimitedTable best = new DelimitedTable(text, ',', false);
        long bestFit = -1;
        for (char separator : SEPARATORS) {
            var candidate = new DelimitedTable(text, separator, false);
            long fit = candidate.fit(headingsIn);
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    @Override
    public String readAs() {
        return text.charset().name();
    }

    @Override
    public List<Problem> warnings() {
        return text.warnings();
    }

    @Override
    void scan(Predicate<Row> reader) throws IOException {
        int number = 0;
        try (var in = new BufferedReader(new EndMarked(text.open()));
                CsvReader<CsvRecord> records = parse(in)) {
            for (CsvRecord line : records) {
                if (line.getField(line.getFieldCount() - 1).endsWith(EndMarked.MARK)) {
                    if (line.getField(0).equals(EndMarked.MARK)) {
                        return;
                    }
                    throw brokenQuote(number + 1);
                }
                if (!reader.test(new Row(
                        ++number,
                        line.getFields().stream().map(DelimitedTable::cell).toList()))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw brokenQuote(number + 1);
        }
    }

    private CsvReader<CsvRecord> parse(BufferedReader in) throws IOException {
        if (declared) {
            in.readLine();
        }
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(1 << 20)
                .ofCsvRecord(in);
    }

    /** Known headings count first, and then how many cells lie in rows of one width. */
    private long fit(ToIntFunction<Row> headingsIn) throws IOException {
        List<Row> rows = new ArrayList<>();
        try {
            scan(row -> row.filled() == 0 || (rows.add(row) && rows.size() < TOP_ROWS));
        } catch (Refusal notWithThisSeparator) {
            if (rows.isEmpty()) {
                return 0;
            }
        }
        long headings = rows.stream()
                .filter(row -> row.cells().size() > 1)
                .mapToInt(headingsIn)
                .max()
                .orElse(0);
        long regular = rows.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .mapToLong(width -> (width.getKey() - 1) * width.getValue())
                .max()
                .orElse(0);
        return (headings << 32) + regular;
    }

    /** Takes off the guards by which exports keep a spreadsheet from reading text as a number or a formula. */
    private static Cell cell(String field) {
        boolean quotedFormula =
                field.length() > 2 && field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1;
        return Cell.of(quotedFormula ? field.substring(2, field.length() - 1) : Formulas.restore(field));
    }

    private static Refusal brokenQuote(int row) {
        return new Refusal(
                Refusal.Kind.UNREADABLE,
                List.of(Problem.of("imports.brokenQuote").at(row)));
    }
}
