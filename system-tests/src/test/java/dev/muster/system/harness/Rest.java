package dev.muster.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Map;
import java.util.Set;

/** A client of the API. A path is relative to {@code /api/v1/}, unless it begins with a slash. */
public record Rest(URI url, String user, String password, Map<String, String> headers) {
    public Rest(URI url, String user, String password) {
        this(url, user, password, Map.of());
    }

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public record Reply(int status, HttpHeaders headers, String body) {
        public JsonObject json() {
            return Json.createReader(new StringReader(body)).readObject();
        }

        /** The body, which must be that of a success. */
        public JsonObject ok() {
            assertThat(status).as(body).isBetween(200, 299);
            return json();
        }
    }

    public Rest as(String otherUser, String otherPassword) {
        return new Rest(url, otherUser, otherPassword);
    }

    public Rest withHeader(String name, String value) {
        return new Rest(url, user, password, Map.of(name, value));
    }

    /** Creates an account as this user, and gives a client signed in to it. The employee may be null. */
    public Rest newAccount(String name, String role, String employee) {
        post(
                        "users",
                        "{'username': '%s', 'password': '%s', 'roles': ['%s'], 'employee': %s}",
                        name,
                        Product.PASSWORD,
                        role,
                        employee == null ? null : '"' + employee + '"')
                .ok();
        return as(name, Product.PASSWORD);
    }

    public String newToken() {
        return post(
                        "account/tokens",
                        "{'name': 'A test', 'expiresOn': '%s'}",
                        LocalDate.now().plusDays(2))
                .ok()
                .getString("secret");
    }
    /** Records one change set, and gives it. */
    public JsonObject change(String... changes) {
        return post("change-sets", "{'reason': 'A test', 'changes': [%s]}", String.join(",", changes))
                .ok();
    }

    /** Hires someone from the start of 2024. The fields may be empty. */
    public JsonObject hire(String number, String fields) {
        return change(
                "{'type': 'hire', 'employee': '%s', 'effective': '2024-01-01', 'set': {'lastName': 'Example %s'%s}}"
                        .formatted(number, number, fields.isEmpty() ? "" : ", " + fields));
    }

    public JsonObject update(String number, String effective, String fields) {
        return change("{'type': 'update', 'employee': '%s', 'effective': '%s', 'set': {%s}}"
                .formatted(number, effective, fields));
    }

    public Rest anonymous() {
        return as(null, null);
    }

    public Reply get(String path) {
        return send("GET", path, null, new byte[0]);
    }

    public Reply post(String path) {
        return post(path, "");
    }

    public Reply post(String path, String json, Object... arguments) {
        return send("POST", path, json, arguments);
    }

    /** The JSON is a format string, in which single quotes may stand for double ones. */
    public Reply send(String method, String path, String json, Object... arguments) {
        return send(
                method,
                path,
                "application/json",
                json.formatted(arguments).replace('\'', '"').getBytes(UTF_8));
    }

    public Reply upload(String path, byte[] file) {
        return send("POST", path, "application/octet-stream", file);
    }

    /** Waits for the job that an answer of 202 names, and gives it as it ended. */
    public JsonObject awaitJob(Reply started) {
        String job = "jobs/" + started.ok().get("job");
        return Waiting.until(
                () -> get(job).ok(), seen -> !Set.of("QUEUED", "RUNNING").contains(seen.getString("status")));
    }

    /** Starts a run, waits for its calculation, and gives its route. */
    public String calculate(String payGroup, String fields) {
        return calculated(post("pay-runs", "{'payGroup': '%s', %s}", payGroup, fields));
    }

    public String calculated(Reply started) {
        assertThat(awaitJob(started).getString("status")).isEqualTo("DONE");
        return "pay-runs/" + started.ok().get("id");
    }

    /** Calculates and finalises a regular run. */
    public String pay(String payGroup, String periodStart) {
        String run = calculate(payGroup, "'periodStart': '" + periodStart + "'");
        post(run + "/finalise").ok();
        return run;
    }

    private Reply send(String method, String path, String type, byte[] body) {
        var request = HttpRequest.newBuilder(url.resolve("api/v1/").resolve(path))
                .timeout(Waiting.PATIENCE)
                .method(method, BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        if (type != null) {
            request.header("Content-Type", type);
        }
        if (user != null) {
            byte[] credentials = (user + ":" + password).getBytes(UTF_8);
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
        }
        try {
            HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method + " " + path, e);
        }
    }
}
