package dev.muster.common.settings;

/** How a department is chosen for someone who is assigned automatically. */
public enum DepartmentAssignment {
    FEWEST_PEOPLE,
    RANDOM
}
