package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.access.Roles;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Calls every route of the OpenAPI document in every role, about things that are somebody else's or do not exist.
 */
@ExtendWith(SharedProduct.class)
class PermissionsIT {
    @Test
    void everyRouteHasARuleAndKeepsIt(Rest rest) throws IOException {
        JsonObject api = rest.get("openapi.json").ok();
        Map<String, Rest> callers = new LinkedHashMap<>();
        Roles.GRANTABLE.forEach(role -> callers.put(role, rest.newAccount("walk-" + role, role, null)));
        List<String> found = new ArrayList<>();

        api.getJsonObject("paths")
                .forEach((path, operations) -> operations.asJsonObject().forEach((verb, operation) -> {
                    JsonValue body = operation.asJsonObject().get("requestBody");
                    JsonValue json = body == null
                            ? null
                            : body.asJsonObject().getJsonObject("content").get("application/json");
                    String example =
                            json == null ? "" : exampleOf(json.asJsonObject().getJsonObject("schema"), api);
                    String target = path.substring(1).replaceAll("\\{\\w+}", "987654") + "?format=csv";
                    String method = verb.toUpperCase(Locale.ROOT);
                    assertThat(rest.anonymous().send(method, target, example).status())
                            .as(path)
                            .isEqualTo(401);
                    found.add(method + " " + path + ":"
                            + callers.keySet().stream()
                                    .filter(role -> isAllowed(callers.get(role).send(method, target, example), path))
                                    .map(role -> " " + role)
                                    .collect(Collectors.joining()));
                }));

        Files.write(Path.of("target/permissions.txt"), found);
        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/permissions.txt")));
    }

    private static boolean isAllowed(Rest.Reply reply, String path) {
        assertThat(reply.status()).as(path + reply.body()).isLessThan(500);
        return reply.status() != 403;
    }

    /** The least that the schema takes, so that the request reaches its bean. */
    private static String exampleOf(JsonObject schema, JsonObject api) {
        if (schema.containsKey("$ref")) {
            JsonObject record =
                    api.getValue(schema.getString("$ref").substring(1)).asJsonObject();
            return record.getJsonArray("required").getValuesAs(JsonString::getString).stream()
                    .map(name -> "'" + name + "': "
                            + exampleOf(record.getJsonObject("properties").getJsonObject(name), api))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (schema.containsKey("enum")) {
            return schema.getJsonArray("enum").get(0).toString();
        }
        return schema.getString("format", "").equals("date") ? "'2026-01-01'" : "'987654'";
    }
}
