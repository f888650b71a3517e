package dev.muster.web.rest;

import dev.muster.ejb.platform.Digests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Map;

/**
 * Streams a download, and ends it with its SHA-256 in a trailer, by which a client tells a whole file from a
 * cut-off one. It writes to the servlet's response, because Jakarta REST has no trailers.
 */
@Provider
public class DownloadWriter implements MessageBodyWriter<Download> {
    private static final String TRAILER = "Content-Digest";

    @Context
    private HttpServletRequest request;

    @Context
    private HttpServletResponse response;

    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type == Download.class;
    }

    @Override
    public void writeTo(
            Download download,
            Class<?> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream unused)
            throws IOException {
        var body = new Body(download);
        var buffered = new BufferedOutputStream(body, 1 << 16);
        download.content().accept(buffered);
        buffered.flush();
        body.finish();
    }

    private final class Body extends OutputStream {
        private final MessageDigest digest = Digests.sha256();
        private final Download download;
        private Map<String, String> trailers = Map.of();
        private boolean begun;

        Body(Download download) {
            this.download = download;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            begin();
            digest.update(bytes, offset, length);
            response.getOutputStream().write(bytes, offset, length);
        }

        void finish() throws IOException {
            begin();
            trailers = Map.of(TRAILER, "sha-256=:" + Base64.getEncoder().encodeToString(digest.digest()) + ":");
        }

        private void begin() throws IOException {
            if (begun) {
                return;
            }
            begun = true;
            response.setContentType(download.mediaType());
            response.setHeader(
                    "Content-Disposition",
                    "attachment; filename=\"" + download.fileName().replaceAll("[^A-Za-z0-9._-]", "_") + "\"");
            if (!request.getProtocol().equals("HTTP/1.0")) {
                response.setHeader("Trailer", TRAILER);
                response.setTrailerFields(() -> trailers);
            }
            // Sent before its length is known, even a short file is chunked, and so can have a trailer.
            response.flushBuffer();
        }
    }
}
