package dev.muster.ejb.platform;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public final class Parts {
    private Parts() {}

    /** In order; only the last may be shorter. */
    public static <T> Stream<List<T>> of(List<T> all, int size) {
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(from + size, all.size())));
    }
}
