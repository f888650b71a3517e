package dev.muster.launcher.client;

import dev.muster.launcher.console.Texts;
import jakarta.json.JsonObject;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Prints fields of the server's answers in aligned columns, with the figures to the right. */
final class Table {
    private static final Set<String> FIGURES = Set.of("id", "payslips", "gross", "net", "amount");

    private Table() {}

    static void print(PrintWriter out, List<JsonObject> items, String... fields) {
        List<List<String>> columns =
                Arrays.stream(fields).map(field -> column(items, field)).toList();
        for (int row = 0; row <= items.size(); row++) {
            var line = new StringJoiner("  ");
            for (List<String> column : columns) {
                line.add(column.get(row));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static List<String> column(List<JsonObject> items, String field) {
        List<String> cells = Stream.concat(
                        Stream.of(Texts.of("column." + field)), items.stream().map(item -> Answers.text(item, field)))
                .toList();
        int width = cells.stream().mapToInt(String::length).max().orElseThrow();
        return cells.stream()
                .map(cell -> FIGURES.contains(field)
                        ? " ".repeat(width - cell.length()) + cell
                        : cell + " ".repeat(width - cell.length()))
                .toList();
    }
}
