package dev.muster.ejb.privacy;

import java.util.List;

/** A capability's share of what is held about people. It runs in the transaction of {@link Privacy}. */
public interface PersonalData {
    /** @param role who may see it, besides the person and auditors */
    record Holding(String name, String role, List<?> items) {}

    default List<Holding> about(String employee) {
        return List.of();
    }

    void erase(Erased person);
}
