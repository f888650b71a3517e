package dev.muster.ejb.requests;

import org.jspecify.annotations.Nullable;

/**
 * What a request was told.
 *
 * @param fingerprint of the request, to tell a repeat from another one under the same key
 * @param status as in HTTP
 */
public record Answer(String fingerprint, int status, @Nullable String mediaType, String body) {
    boolean succeeded() {
        return status < 400;
    }
}
