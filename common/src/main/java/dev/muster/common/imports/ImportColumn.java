package dev.muster.common.imports;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param position counted from 1
 * @param field null if the column is not stored
 * @param samples its first few different values
 */
public record ImportColumn(int position, String header, @Nullable String field, List<String> samples)
        implements Serializable {}
