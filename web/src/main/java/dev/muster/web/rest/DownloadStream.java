package dev.muster.web.rest;

import dev.muster.ejb.platform.Digests;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Map;

/**
 * Streams a download, and ends it with its SHA-256 in a trailer, by which a client tells a whole file from a
 * cut-off one.
 */
public final class DownloadStream extends OutputStream {
    private static final String TRAILER = "Content-Digest";

    private final MessageDigest digest = Digests.sha256();
    private final Download download;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private Map<String, String> trailers = Map.of();
    private boolean begun;

    private DownloadStream(Download download, HttpServletRequest request, HttpServletResponse response) {
        this.download = download;
        this.request = request;
        this.response = response;
    }

    /** As the answer to a page's button. */
    public static void send(Download download, FacesContext faces) throws IOException {
        send(download, (HttpServletRequest) faces.getExternalContext().getRequest(), (HttpServletResponse)
                faces.getExternalContext().getResponse());
        faces.responseComplete();
    }

    static void send(Download download, HttpServletRequest request, HttpServletResponse response) throws IOException {
        var body = new DownloadStream(download, request, response);
        var buffered = new BufferedOutputStream(body, 1 << 16);
        download.content().accept(buffered);
        buffered.flush();
        body.begin();
        body.trailers = Map.of(TRAILER, "sha-256=:" + Base64.getEncoder().encodeToString(body.digest.digest()) + ":");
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
