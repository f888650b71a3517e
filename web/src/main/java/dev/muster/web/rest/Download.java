package dev.muster.web.rest;

import dev.muster.common.exports.SheetFormat;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that a route answers with.
 *
 * @param content runs once the route has returned; until its first byte it may still refuse
 */
public record Download(String fileName, String mediaType, Consumer<OutputStream> content) {

    /** @param format CSV unless given */
    public static Download ofSheet(
            String name, @Nullable SheetFormat format, BiConsumer<SheetFormat, OutputStream> content) {
        SheetFormat chosen = Objects.requireNonNullElse(format, SheetFormat.CSV);
        return new Download(name + "." + chosen.extension(), chosen.mediaType(), out -> content.accept(chosen, out));
    }
}
