package dev.muster.ejb.imports.roster;

import dev.muster.common.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What is wrong with a file, or worth knowing about it. */
public final class Findings {
    private final List<Problem> fatal = new ArrayList<>();
    private final SortedMap<Integer, List<Problem>> rejected = new TreeMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** A fault of the whole file, which skipping rows does not get round. */
    public void stop(Problem problem) {
        fatal.add(problem);
    }

    public void reject(int row, Problem problem) {
        rejected.computeIfAbsent(row, any -> new ArrayList<>(1)).add(problem.at(row));
    }

    public void warn(Problem problem) {
        warnings.add(problem);
    }

    public boolean stopped() {
        return !fatal.isEmpty();
    }

    public boolean rejects(int row) {
        return rejected.containsKey(row);
    }

    public List<Problem> fatal() {
        return Collections.unmodifiableList(fatal);
    }

    public SortedMap<Integer, List<Problem>> rejected() {
        return Collections.unmodifiableSortedMap(rejected);
    }

    public List<Problem> warnings() {
        return Collections.unmodifiableList(warnings);
    }
}
