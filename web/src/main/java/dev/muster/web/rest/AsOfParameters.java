package dev.muster.web.rest;

import dev.muster.common.people.AsOf;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public class AsOfParameters {
    @QueryParam("on")
    private @Nullable LocalDate on;

    @QueryParam("knownAt")
    private @Nullable Instant knownAt;

    public AsOf asOf() {
        return new AsOf(on, knownAt);
    }
}
