package dev.muster.common.paging;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** @param next the cursor of the following page, or null on the last */
public record Page<T>(long total, List<T> items, @Nullable String next) implements Serializable {
    public Page {
        items = List.copyOf(items);
    }

    public <R> Page<R> map(Function<T, R> conversion) {
        return new Page<>(total, items.stream().map(conversion).toList(), next);
    }
}
