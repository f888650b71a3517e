package dev.muster.launcher.client;

import dev.muster.launcher.console.Texts;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what the server sent into text for a terminal. */
final class Answers {
    private Answers() {}

    /** Empty if absent. Control characters are dropped, so that someone's name cannot steer the terminal. */
    static String text(JsonObject answer, String name) {
        JsonValue value = answer.getOrDefault(name, JsonValue.NULL);
        if (value instanceof JsonString string) {
            return string.getString().replaceAll("\\p{Cc}+", " ");
        }
        return value.equals(JsonValue.NULL) ? "" : value.toString();
    }

    /** A sentence of the bundle, with these fields as its arguments. */
    static String sentence(String key, JsonObject answer, String... names) {
        return Texts.of(
                key, Arrays.stream(names).map(name -> text(answer, name)).toArray());
    }

    static List<JsonObject> list(JsonObject answer, String name) {
        return answer.get(name) instanceof JsonArray array ? array.getValuesAs(JsonObject.class) : List.of();
    }

    /** One line for each problem, led by its row, field or employee. */
    static List<String> problems(JsonObject answer, String name) {
        return list(answer, name).stream().map(Answers::problem).toList();
    }

    private static String problem(JsonObject problem) {
        String row = text(problem, "row");
        String place = Stream.of(
                        row.isEmpty() ? "" : Texts.of("client.row", row),
                        text(problem, "field"),
                        text(problem, "employee"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return (place.isEmpty() ? "" : place + ": ") + text(problem, "message");
    }
}
