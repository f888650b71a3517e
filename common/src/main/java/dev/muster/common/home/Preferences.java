package dev.muster.common.home;

import jakarta.validation.constraints.Pattern;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param language null to follow the browser
 * @param tiles in the order shown
 */
public record Preferences(
        @Pattern(regexp = "en|de|es|fr", message = "general.language") @Nullable String language, List<Tile> tiles)
        implements Serializable {
    public static final List<String> LANGUAGES = List.of("en", "de", "es", "fr");
}
