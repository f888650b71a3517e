package dev.muster.launcher.bench;

import dev.muster.launcher.client.Api;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A UK employer that is the same at every run: eight reports to a manager, and about 200 people to a department.
 */
record Company(int people) {
    static final String PAY_GROUP = "uk";
    private static final List<String> SYLLABLES = List.of(
            "an", "bel", "car", "dor", "el", "fin", "gar", "hol", "is", "jo", "kin", "lam", "mor", "nel", "ol", "per",
            "ros", "sut", "tan", "wil");
    private static final List<String> TITLES = List.of("Engineer", "Analyst", "Nurse", "Driver", "Clerk", "Buyer");
    private static final List<String> TAX_CODES = List.of("1257L", "1257L", "1257L", "S1257L", "K120", "BR");

    static String number(int person) {
        return String.format(Locale.ROOT, "E%07d", person);
    }

    static String name(Random random, int syllables) {
        String name =
                Stream.generate(() -> any(SYLLABLES, random)).limit(syllables).collect(Collectors.joining());
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    String anyone(Random random) {
        return number(1 + random.nextInt(people));
    }

    void writeRoster(Path file) throws IOException {
        var random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "Employee number,First name,Last name,E-mail,Hire date,Job title,Department,Manager,Annual salary,Tax code,Sort code,Account number\n");
            for (int person = 1; person <= people; person++) {
                out.write(String.join(
                                ",",
                                number(person),
                                name(random, 2),
                                name(random, 3),
                                number(person) + "@bench.example",
                                LocalDate.of(2015, 1, 1)
                                        .plusDays(random.nextInt(3600))
                                        .toString(),
                                any(TITLES, random),
                                "Unit " + random.nextInt(1 + people / 200),
                                person == 1 ? "" : number((person + 6) / 8),
                                String.valueOf(22_000 + random.nextInt(90_000)),
                                any(TAX_CODES, random),
                                "200000",
                                String.valueOf(10_000_000 + person))
                        + "\n");
            }
        }
    }

    /** A change set of new salaries for different people. */
    JsonObject raises(Random random, int count, LocalDate effective) {
        JsonArrayBuilder changes = Api.JSON.createArrayBuilder();
        Stream.generate(() -> anyone(random))
                .distinct()
                .limit(count)
                .forEach(number -> changes.add(Api.JSON
                        .createObjectBuilder()
                        .add("type", "update")
                        .add("employee", number)
                        .add("effective", effective.toString())
                        .add(
                                "set",
                                Api.JSON
                                        .createObjectBuilder()
                                        .add("salary", String.valueOf(112_000 + random.nextInt(9000))))));
        return Api.JSON
                .createObjectBuilder()
                .add("reason", "Benchmark")
                .add("changes", changes)
                .build();
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
