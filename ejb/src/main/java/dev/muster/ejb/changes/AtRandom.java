package dev.muster.ejb.changes;

import dev.muster.common.settings.DepartmentAssignment;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ThreadLocalRandom;

@ApplicationScoped
class AtRandom implements DepartmentPolicy {
    @Override
    public DepartmentAssignment setting() {
        return DepartmentAssignment.RANDOM;
    }

    @Override
    public String choose(SortedMap<String, Long> headcounts) {
        return List.copyOf(headcounts.keySet()).get(ThreadLocalRandom.current().nextInt(headcounts.size()));
    }
}
