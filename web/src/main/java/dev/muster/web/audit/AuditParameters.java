package dev.muster.web.audit;

import dev.muster.common.access.Channel;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.audit.AuditQuery;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public class AuditParameters {
    @QueryParam("actor")
    private @Nullable String actor;

    @QueryParam("action")
    private @Nullable AuditAction action;

    @QueryParam("channel")
    private @Nullable Channel channel;

    @QueryParam("subject")
    private @Nullable String subject;

    @QueryParam("from")
    private @Nullable LocalDate from;

    @QueryParam("to")
    private @Nullable LocalDate to;

    AuditQuery query() {
        return new AuditQuery(actor, action, channel, subject, from, to);
    }
}
