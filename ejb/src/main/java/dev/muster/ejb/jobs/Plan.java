package dev.muster.ejb.jobs;

import dev.muster.ejb.platform.Parts;
import java.util.List;

/** @param state what the later steps are given */
public record Plan<S>(S state, List<Chunk> chunks) {
    /** @param weight how many rows or people it counts for on the progress bar */
    public record Chunk(int weight, String payload) {}

    /** Chunks that each name some employees. */
    public static <S> Plan<S> ofPeople(S state, List<String> numbers, int atOnce) {
        return new Plan<>(
                state,
                Parts.of(numbers, atOnce)
                        .map(part -> new Chunk(part.size(), String.join("\n", part)))
                        .toList());
    }

    public static List<String> peopleIn(String payload) {
        return payload.lines().toList();
    }
}
