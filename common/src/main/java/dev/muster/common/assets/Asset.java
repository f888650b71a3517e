package dev.muster.common.assets;

import java.io.Serializable;
import java.util.List;

/** @param holders in order of date */
public record Asset(long id, AssetDetails details, List<Holder> holders) implements Serializable {
    public record Holder(long id, String name, Issue issue) implements Serializable {}
}
