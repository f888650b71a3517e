package dev.muster.ejb.platform;

import dev.muster.common.problem.Refusal;
import jakarta.json.JsonException;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Records to and from JSON, the same way in requests, messages and the database. */
public final class Json {
    public static final int MAX_DEPTH = 20;

    // Looking the provider up takes longer than reading a small document.
    private static final JsonProvider PROVIDER = JsonProvider.provider();
    private static final JsonReaderFactory READERS = PROVIDER.createReaderFactory(Map.of());
    private static final JsonParserFactory PARSERS = PROVIDER.createParserFactory(Map.of());
    private static final JsonGeneratorFactory GENERATORS = PROVIDER.createGeneratorFactory(Map.of());
    private static final Jsonb STORED = JsonbBuilder.create(configuration());

    private Json() {}

    /** Amounts are written as strings, because many readers would round a JSON number. */
    public static JsonbConfig configuration() {
        return new JsonbConfig().withSerializers(new Decimals(), new FieldValuesJson());
    }

    public static String write(Object value) {
        return STORED.toJson(value);
    }

    /** For a hot path, where binding by reflection would show in a profile. */
    public static String generate(Consumer<JsonGenerator> content) {
        var text = new StringWriter();
        try (JsonGenerator generator = GENERATORS.createGenerator(text)) {
            content.accept(generator);
        }
        return text.toString();
    }

    /** Reads what Muster itself wrote. */
    public static <T> T read(String text, Class<T> type) {
        return type.cast(RecordBinder.bind(tree(text), type, false));
    }

    public static <T> List<T> readList(String text, Class<T> type) {
        return tree(text).asJsonArray().stream()
                .map(item -> type.cast(RecordBinder.bind(item, type, false)))
                .toList();
    }

    /** Reads what a caller sent, and refuses it with every problem found. */
    public static Object readRequest(String text, Type type) {
        try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
            // A first pass finds text after the end, and deep nesting before anything recurses into it.
            for (int depth = 0; parser.hasNext(); ) {
                depth += switch (parser.next()) {
                    case START_ARRAY, START_OBJECT -> 1;
                    case END_ARRAY, END_OBJECT -> -1;
                    default -> 0;
                };
                if (depth > MAX_DEPTH) {
                    throw Refusal.of(Refusal.Kind.UNREADABLE, "general.jsonDepth", MAX_DEPTH);
                }
            }
            return RecordBinder.bind(tree(text), type, true);
        } catch (JsonException | UnsupportedOperationException | NumberFormatException e) {
            throw Refusal.of(Refusal.Kind.UNREADABLE, "general.json", String.valueOf(e.getMessage()));
        }
    }

    public static JsonValue tree(String text) {
        try (JsonReader reader = READERS.createReader(new StringReader(text))) {
            return reader.readValue();
        }
    }

    private static final class Decimals implements JsonbSerializer<BigDecimal> {
        @Override
        public void serialize(BigDecimal value, JsonGenerator json, SerializationContext context) {
            json.write(value.toPlainString());
        }
    }
}
