package dev.muster.ejb.changes;

import dev.muster.common.settings.DepartmentAssignment;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;

@ApplicationScoped
class FewestPeople implements DepartmentPolicy {
    @Override
    public DepartmentAssignment setting() {
        return DepartmentAssignment.FEWEST_PEOPLE;
    }

    @Override
    public String choose(SortedMap<String, Long> headcounts) {
        return Collections.min(headcounts.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}
