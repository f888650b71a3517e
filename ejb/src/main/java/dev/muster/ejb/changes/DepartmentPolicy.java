package dev.muster.ejb.changes;

import dev.muster.common.settings.DepartmentAssignment;
import java.util.SortedMap;

/** Chooses a department for someone who is to be assigned automatically. */
interface DepartmentPolicy {
    /** The setting that selects this policy. */
    DepartmentAssignment setting();

    /** @param headcounts the open departments by code; never empty */
    String choose(SortedMap<String, Long> headcounts);
}
