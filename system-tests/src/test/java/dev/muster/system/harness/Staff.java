package dev.muster.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A roster large enough for its jobs to take a while. Person N earns the base and N pence a month. */
public record Staff(int people) {
    public static String number(int person) {
        return "S" + person;
    }

    public byte[] roster(int base) {
        return IntStream.range(0, people)
                .mapToObj(person -> "%s,Example,2024-01-01,%s\n"
                        .formatted(number(person), BigDecimal.valueOf(100L * base + person, 2)))
                .collect(Collectors.joining("", "Employee number,Last name,Hire date,Monthly salary\n", ""))
                .getBytes(UTF_8);
    }

    public BigDecimal total(int base) {
        return BigDecimal.valueOf(100L * base * people + (long) people * (people - 1) / 2, 2);
    }
}
