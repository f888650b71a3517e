package dev.muster.ejb.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The positions on a shelf that one word or value leads to. It only grows. */
final class Postings {
    private int[] positions = new int[1];
    private int size;

    synchronized void add(int position) {
        if (size > 0 && positions[size - 1] == position) {
            return;
        }
        if (size == positions.length) {
            positions = Arrays.copyOf(positions, size * 2);
        }
        positions[size++] = position;
    }

    synchronized void addTo(BitSet found) {
        for (int i = 0; i < size; i++) {
            found.set(positions[i]);
        }
    }

    synchronized IntStream stream() {
        return Arrays.stream(positions, 0, size);
    }
}
