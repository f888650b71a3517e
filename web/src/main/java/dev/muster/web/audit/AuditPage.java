package dev.muster.web.audit;

import static java.util.Objects.requireNonNull;

import dev.muster.common.access.Channel;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.audit.AuditEntryView;
import dev.muster.common.audit.AuditQuery;
import dev.muster.common.paging.Page;
import dev.muster.ejb.audit.AuditLog;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class AuditPage {
    @Inject
    private AuditLog log;

    @Inject
    private Pager pager;

    private @Nullable Page<AuditEntryView> entries;

    public void load() {
        entries = log.search(
                new AuditQuery(
                        Inputs.parameter("actor"),
                        Inputs.parameter("action", AuditAction.class),
                        Inputs.parameter("channel", Channel.class),
                        Inputs.parameter("subject"),
                        Inputs.parameter("from", LocalDate.class),
                        Inputs.parameter("to", LocalDate.class)),
                pager.paging());
    }

    public List<SelectItem> getActions() {
        return Inputs.options("audit.action.", log.visibleActions());
    }

    public List<SelectItem> getChannels() {
        return Inputs.options("audit.channel.", List.of(Channel.values()));
    }

    public Page<AuditEntryView> getEntries() {
        return requireNonNull(entries);
    }
}
