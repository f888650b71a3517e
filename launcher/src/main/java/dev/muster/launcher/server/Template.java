package dev.muster.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A configuration file of this package, with gaps like <code>{{port}}</code>. Values go in unescaped. */
record Template(String text) {
    static Template named(String name) {
        try (InputStream in = requireNonNull(Template.class.getResourceAsStream(name), name)) {
            return new Template(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Template with(String gap, Object value) {
        return new Template(text.replace("{{" + gap + "}}", value.toString()));
    }
}
