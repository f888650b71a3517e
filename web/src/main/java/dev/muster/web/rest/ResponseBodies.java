package dev.muster.web.rest;

import dev.muster.common.changes.ChangeType;
import dev.muster.common.problem.Fault;
import dev.muster.common.problem.Problem;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.platform.Json;
import dev.muster.web.shell.Requests;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How DTOs are written to callers: messages in words, and in the language asked for. */
@Provider
public class ResponseBodies implements ContextResolver<Jsonb> {
    private static final Map<String, Jsonb> BY_LANGUAGE = new ConcurrentHashMap<>();

    @Context
    private HttpServletRequest request;

    @Override
    public Jsonb getContext(Class<?> type) {
        return BY_LANGUAGE.computeIfAbsent(
                Requests.language(request).getLanguage(), language -> writerFor(Locale.forLanguageTag(language)));
    }

    private static Jsonb writerFor(Locale locale) {
        return JsonbBuilder.create(Json.configuration()
                .withNullValues(true)
                .withSerializers(new EmployeeJson(), new ChangeTypes(), new Problems(locale), new Sentences(locale)));
    }

    private static final class ChangeTypes implements JsonbSerializer<ChangeType> {
        @Override
        public void serialize(ChangeType type, JsonGenerator json, SerializationContext context) {
            json.write(type.name().toLowerCase(Locale.ROOT));
        }
    }

    private record Problems(Locale locale) implements JsonbSerializer<Problem> {
        @Override
        public void serialize(Problem problem, JsonGenerator json, SerializationContext context) {
            context.serialize(Fault.of(problem, locale), json);
        }
    }

    private record Sentences(Locale locale) implements JsonbSerializer<Sentence> {
        @Override
        public void serialize(Sentence sentence, JsonGenerator json, SerializationContext context) {
            json.write(sentence.message(locale));
        }
    }
}
