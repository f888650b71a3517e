package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import java.util.List;
import java.util.stream.IntStream;

/** @param row where problems with the change are reported: its place in the set, or its line in a file */
public record NumberedChange(int row, Change change) {
    public static List<NumberedChange> inOrder(List<Change> changes) {
        return IntStream.range(0, changes.size())
                .mapToObj(i -> new NumberedChange(i + 1, changes.get(i)))
                .toList();
    }
}
