package dev.muster.web.requests;

import dev.muster.ejb.platform.Digests;
import dev.muster.ejb.platform.ScratchFile;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/** A request whose body has been read once for its fingerprint, and can be read again. */
final class SpooledRequest extends HttpServletRequestWrapper implements AutoCloseable {
    private final ScratchFile file;
    private final InputStream content;
    private final String fingerprint;

    private SpooledRequest(HttpServletRequest request, ScratchFile file, String fingerprint) throws IOException {
        super(request);
        this.file = file;
        this.fingerprint = fingerprint;
        content = new BufferedInputStream(Files.newInputStream(file.path()));
    }

    static SpooledRequest of(HttpServletRequest request) throws IOException {
        ScratchFile.requireWithinLimit(request.getContentLengthLong());
        MessageDigest digest = Digests.sha256();
        digest.update(
                (request.getRequestURI() + "?" + request.getQueryString() + "\n").getBytes(StandardCharsets.UTF_8));
        ScratchFile file = ScratchFile.create();
        try {
            file.fill(new DigestInputStream(request.getInputStream(), digest));
            return new SpooledRequest(request, file, HexFormat.of().formatHex(digest.digest()));
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    String fingerprint() {
        return fingerprint;
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            private boolean finished;

            @Override
            public int read() throws IOException {
                return noteEnd(content.read());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return noteEnd(content.read(buffer, offset, length));
            }

            @Override
            public boolean isFinished() {
                return finished;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("The API is not asynchronous");
            }

            private int noteEnd(int outcome) {
                finished = outcome < 0;
                return outcome;
            }
        };
    }

    @Override
    public void close() throws IOException {
        try (file) {
            content.close();
        }
    }
}
