package dev.muster.web.rest;

import dev.muster.common.paging.Paging;
import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public class PagingParameters {
    @QueryParam("limit")
    private @Nullable Integer limit;

    @QueryParam("cursor")
    private @Nullable String cursor;

    public Paging paging() {
        return new Paging(Objects.requireNonNullElse(limit, Paging.DEFAULT_LIMIT), cursor);
    }
}
