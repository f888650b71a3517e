package dev.muster.common.settings;

import java.io.Serializable;
import java.util.List;

/** The state of the installation, for its administrator. Secrets are masked. */
public record SystemReport(
        List<Fact> versions, List<Fact> database, List<Fact> queue, List<Fact> memory, List<Fact> properties)
        implements Serializable {
    public record Fact(String name, String value) implements Serializable {}
}
