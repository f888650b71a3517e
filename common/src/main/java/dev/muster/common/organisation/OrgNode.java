package dev.muster.common.organisation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Someone on the org chart.
 *
 * @param reports how many people report to them directly
 */
public record OrgNode(String number, String name, @Nullable String title, @Nullable String departmentName, int reports)
        implements Serializable {}
