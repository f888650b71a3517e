package dev.muster.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.launcher.console.Failure;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.StringReader;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** A server's REST API. Any answer but a success ends the command with a {@link Failure}. */
public final class Api {
    public static final JsonProvider JSON = JsonProvider.provider();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final URI server;
    private final String user;
    private final String authorization;

    public Api(URI server, String user, String password) {
        this.server = server;
        this.user = user;
        authorization = "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    public JsonObject get(Route route) {
        return send(request(route));
    }

    /** Every item of a list, however many pages it has. */
    List<JsonObject> all(Route route) {
        List<JsonObject> items = new ArrayList<>();
        String cursor = null;
        do {
            JsonObject page = get(route.with("limit", 1000).with("cursor", cursor));
            items.addAll(Answers.list(page, "items"));
            cursor = page.getString("next", null);
        } while (cursor != null);
        return items;
    }

    public JsonObject post(Route route) {
        return send(request(route).POST(BodyPublishers.noBody()));
    }

    public JsonObject send(String method, Route route, JsonObject body) {
        return send(method, route, "application/json", BodyPublishers.ofString(body.toString()));
    }

    public JsonObject upload(String method, Route route, Path file) {
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw Failure.of("client.file", file);
        }
        try {
            // A pipe has no length to announce.
            BodyPublisher content = Files.isRegularFile(file)
                    ? BodyPublishers.ofFile(file)
                    : BodyPublishers.ofByteArray(Files.readAllBytes(file));
            return send(method, route, "application/octet-stream", content);
        } catch (IOException e) {
            throw Failure.of("client.file", file);
        }
    }

    void download(Route route, Path target) {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw Failure.of("client.unwritable", target);
        }
        try {
            VerifiedDownload.Outcome outcome =
                    new VerifiedDownload(server.resolve("api/v1/" + route.text()), authorization).saveAs(target);
            read(outcome.status(), outcome.body());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Failure failure(IOException problem) {
        return problem instanceof ConnectException
                ? Failure.of("client.unreachable", server)
                : Failure.of("client.broken", server, Failure.reason(problem));
    }

    private JsonObject send(String method, Route route, String type, BodyPublisher body) {
        return send(request(route).header("Content-Type", type).method(method, body));
    }

    private HttpRequest.Builder request(Route route) {
        return HttpRequest.newBuilder(server.resolve("api/v1/" + route.text())).header("Authorization", authorization);
    }

    private JsonObject send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
            return read(response.statusCode(), response.body());
        } catch (IOException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Failure.of("client.interrupted");
        }
    }

    private JsonObject read(int status, String text) {
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            throw Failure.of("client.refused", user);
        }
        try (JsonReader reader = JSON.createReader(new StringReader(text))) {
            JsonObject body = reader.readObject();
            if (status >= HttpURLConnection.HTTP_MULT_CHOICE) {
                List<String> problems = Answers.problems(body, "errors");
                throw problems.isEmpty()
                        ? Failure.of("client.status", status, body.getString("detail", body.getString("title", "")))
                        : new Failure(String.join("\n", problems));
            }
            return body;
        } catch (JsonException e) {
            throw Failure.of("client.not-muster", server, status);
        }
    }
}
