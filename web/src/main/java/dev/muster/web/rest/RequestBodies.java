package dev.muster.web.rest;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Json;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Reads a DTO from a request, strictly and within a limit of size. */
@Provider
@Priority(1)
@Consumes(MediaType.WILDCARD)
public class RequestBodies implements MessageBodyReader<Record> {
    static final int MAX_MEGABYTES = 10;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        byte[] bytes = body.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "general.tooLarge", MAX_MEGABYTES);
        }
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw Refusal.of(Refusal.Kind.UNREADABLE, "general.notUtf8");
        }
        // Some Windows tools put a byte-order mark first. No body at all is an object without fields.
        String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return type.cast(Json.readRequest(json.isBlank() ? "{}" : json, type));
    }
}
