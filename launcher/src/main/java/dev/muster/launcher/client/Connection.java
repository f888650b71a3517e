package dev.muster.launcher.client;

import dev.muster.launcher.console.Failure;
import dev.muster.launcher.console.Terminal;
import dev.muster.launcher.console.Texts;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which server to use, and as whom. */
final class Connection {
    private static final String ADMIN = "admin";

    @Option(names = "--url", paramLabel = "URL")
    private @Nullable String url;

    @Option(names = "--port", paramLabel = "N", defaultValue = "8080", descriptionKey = "client-port")
    private int port;

    @Option(names = "--user", paramLabel = "NAME", defaultValue = ADMIN)
    private String user;

    @Option(names = "--password", paramLabel = "PASSWORD")
    private @Nullable String password;

    Api open() {
        return new Api(address(), user, password());
    }

    private URI address() {
        String text = url == null ? "http://127.0.0.1:" + port : url;
        try {
            var address = new URI(text.endsWith("/") ? text : text + "/");
            if (!text.matches("https?://.*") || address.getHost() == null || address.getPort() > 65_535) {
                throw Failure.of("client.url", text);
            }
            return address;
        } catch (URISyntaxException e) {
            throw Failure.of("client.url", text);
        }
    }

    private String password() {
        if (password != null) {
            return password;
        }
        String ofAdmin = System.getenv("MUSTER_ADMIN_PASSWORD");
        if (user.equals(ADMIN) && ofAdmin != null && !ofAdmin.isEmpty()) {
            return ofAdmin;
        }
        return Terminal.find()
                .map(terminal -> terminal.readPassword("%s ", Texts.of("client.prompt", user)))
                .map(String::new)
                .orElseThrow(() -> Failure.of("client.no-password", user));
    }
}
