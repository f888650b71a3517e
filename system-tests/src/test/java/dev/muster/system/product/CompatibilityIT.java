package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.changes.RemoteRegister;
import dev.muster.common.drafts.RemoteDraft;
import dev.muster.common.integration.PublishedEvent;
import dev.muster.common.integration.QueueReply;
import dev.muster.common.integration.QueueRequest;
import dev.muster.common.integration.RemoteJobs;
import dev.muster.common.payroll.RemotePayroll;
import dev.muster.common.problem.Refusal;
import dev.muster.launcher.Muster;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Holds what programs rely on to the files in {@code baseline}. Each test writes today's state into {@code
 * target}.
 */
@ExtendWith(SharedProduct.class)
class CompatibilityIT {
    private static final Path BASELINE = Path.of("src/test/resources/baseline");

    @Test
    void theRoutesKeepToTheOpenApiBaseline(Rest rest) throws IOException {
        JsonObject api = rest.get("openapi.json").ok();
        try (var out = Json.createWriterFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createWriter(Files.newBufferedWriter(Path.of("target/openapi.json")))) {
            out.write(api);
        }
        try (var in = Json.createReader(Files.newBufferedReader(BASELINE.resolve("openapi.json")))) {
            compare(
                    "openapi.json",
                    factsOf("", in.read()).toList(),
                    factsOf("", api).toList());
        }
    }

    @Test
    void remoteInterfacesAndMessagesKeepTheirSignatures() throws IOException {
        Set<String> facts = new TreeSet<>();
        Set<Class<?>> seen = new HashSet<>();
        Stream.of(
                        RemoteRegister.class,
                        RemoteDraft.class,
                        RemotePayroll.class,
                        RemoteJobs.class,
                        Refusal.class,
                        QueueRequest.class,
                        QueueReply.class,
                        PublishedEvent.class)
                .forEach(type -> describe(type, seen, facts));
        compareLines("remote.txt", List.copyOf(facts));
    }

    @Test
    void commandsKeepTheirOptions() throws IOException {
        compareLines(
                "commands.txt",
                optionsOf(CommandSpec.forAnnotatedObject(Muster.class)).sorted().toList());
    }

    private static void compareLines(String file, List<String> facts) throws IOException {
        Files.write(Path.of("target", file), facts);
        compare(file, Files.readAllLines(BASELINE.resolve(file)), facts);
    }

    private static void compare(String file, List<String> promised, List<String> found) {
        assertThat(without(promised, found))
                .as("Gone or changed, which breaks programs that use it")
                .isEmpty();
        assertThat(without(found, promised))
                .as("New. Unless callers would have to send it, copy target/%s to %s", file, BASELINE)
                .isEmpty();
    }

    private static List<String> without(List<String> facts, List<String> others) {
        Set<String> known = Set.copyOf(others);
        return facts.stream().filter(fact -> !known.contains(fact)).toList();
    }
    /** One line a value, so that order and wording make no difference. */
    private static Stream<String> factsOf(String path, JsonValue value) {
        if (value instanceof JsonArray array) {
            return array.stream()
                    .flatMap(item -> factsOf(
                            item instanceof JsonObject named ? path + "/" + named.getString("name", "") : path, item));
        }
        if (value instanceof JsonObject object && !object.isEmpty()) {
            return object.entrySet().stream().flatMap(part -> factsOf(path + "/" + part.getKey(), part.getValue()));
        }
        return path.matches("/info/.*|.*/(summary|description|tags)") ? Stream.of() : Stream.of(path + " = " + value);
    }

    private static void describe(Type type, Set<Class<?>> seen, Set<String> facts) {
        if (type instanceof ParameterizedType generic) {
            describe(generic.getRawType(), seen, facts);
            Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> describe(argument, seen, facts));
        }
        if (!(type instanceof Class<?> own) || !own.getName().startsWith("dev.muster.") || !seen.add(own)) {
            return;
        }
        List<Type> parts = new ArrayList<>();
        if (own.isEnum()) {
            Arrays.stream(own.getEnumConstants())
                    .forEach(constant -> facts.add(own.getName() + "." + ((Enum<?>) constant).name()));
        } else if (own.isRecord()) {
            Arrays.stream(own.getConstructors()).forEach(constructor -> facts.add(constructor.toGenericString()));
            Arrays.stream(own.getRecordComponents())
                    .forEach(part -> facts.add(part.getAccessor().toGenericString()));
            Arrays.stream(own.getRecordComponents())
                    .map(RecordComponent::getGenericType)
                    .forEach(parts::add);
        } else if (own.isInterface()) {
            for (Method method : own.getDeclaredMethods()) {
                facts.add(method.toGenericString());
                parts.add(method.getGenericReturnType());
                parts.addAll(List.of(method.getGenericParameterTypes()));
            }
        } else if (Serializable.class.isAssignableFrom(own)) {
            ObjectStreamClass form = ObjectStreamClass.lookup(own);
            facts.add(own.getName() + " " + form.getSerialVersionUID() + " " + Arrays.toString(form.getFields()));
            Arrays.stream(own.getMethods())
                    .filter(method -> method.getDeclaringClass() == own)
                    .forEach(method -> parts.add(method.getGenericReturnType()));
        }
        parts.forEach(part -> describe(part, seen, facts));
    }

    private static Stream<String> optionsOf(CommandSpec command) {
        String name = command.qualifiedName();
        return Stream.of(
                        Stream.of(name),
                        command.options().stream().map(option -> name + " " + option.longestName()),
                        command.positionalParameters().stream()
                                .map(parameter -> name + " " + parameter.index() + ":" + parameter.paramLabel()),
                        command.subcommands().values().stream().flatMap(sub -> optionsOf(sub.getCommandSpec())))
                .flatMap(facts -> facts);
    }
}
