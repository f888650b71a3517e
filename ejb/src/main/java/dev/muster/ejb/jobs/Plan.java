package dev.muster.ejb.jobs;

import java.util.List;

/** @param state what the later steps are given */
public record Plan<S>(S state, List<Chunk> chunks) {
    /** @param weight how many rows or people it counts for on the progress bar */
    public record Chunk(int weight, String payload) {}
}
