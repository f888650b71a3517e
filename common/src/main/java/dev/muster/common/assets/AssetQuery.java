package dev.muster.common.assets;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * @param words each must begin a word of the asset's details, its supplier's, or a holder's name or number
 * @param on keeps to the assets and holders of that day
 */
public record AssetQuery(@Nullable String words, @Nullable String holder, @Nullable LocalDate on)
        implements Serializable {}
