package dev.muster.web.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.exports.SheetFormat;
import dev.muster.common.payroll.payment.BankFormat;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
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

    public static Download ofBankFile(long run, BankFormat format, Consumer<OutputStream> content) {
        return new Download("pay-run-" + run + "." + format.extension(), format.mediaType(), content);
    }

    public static Download ofJson(String name, String json) {
        return new Download(name + ".json", MediaType.APPLICATION_JSON, out -> {
            try {
                out.write(json.getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
