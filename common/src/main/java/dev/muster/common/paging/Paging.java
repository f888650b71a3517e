package dev.muster.common.paging;

import dev.muster.common.problem.Refusal;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** @param cursor the {@code next} of the page before, or null for the first page */
public record Paging(int limit, @Nullable String cursor) implements Serializable {
    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 1000;

    /** A limit above the maximum is lowered to it; the cursor leads to the rest. */
    public Paging {
        if (limit < 1) {
            throw Refusal.invalid("limit", "general.limit");
        }
        limit = Math.min(limit, MAX_LIMIT);
    }

    public static Paging first(int limit) {
        return new Paging(limit, null);
    }

    /** The cursor of a list that is paged by a number, such as an id or a position. */
    public long numberOr(long atStart) {
        try {
            return cursor == null ? atStart : Long.parseUnsignedLong(cursor) & Long.MAX_VALUE;
        } catch (NumberFormatException e) {
            throw Refusal.invalid("cursor", "general.cursor");
        }
    }

    /** Pages a list that is in memory already. */
    public <T> Page<T> slice(List<T> all) {
        int from = (int) Math.min(numberOr(0), all.size());
        int to = Math.min(from + limit, all.size());
        return new Page<>(all.size(), all.subList(from, to), to < all.size() ? String.valueOf(to) : null);
    }

    /** Makes a page of the result of a query for one row more than the limit. */
    public <T> Page<T> page(long total, List<T> found, Function<T, Object> cursorOf) {
        if (found.size() <= limit) {
            return new Page<>(total, found, null);
        }
        return new Page<>(total, found.subList(0, limit), String.valueOf(cursorOf.apply(found.get(limit - 1))));
    }
}
