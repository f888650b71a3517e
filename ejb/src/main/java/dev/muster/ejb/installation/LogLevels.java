package dev.muster.ejb.installation;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.problem.Refusal;
import dev.muster.common.settings.LogLevel;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Changes how much this node logs, until it restarts. Only Muster's own loggers can be changed, because the
 * libraries' finer levels print requests and rows.
 */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class LogLevels {
    private static final int MOST_LOGGERS = 100;

    /** A logger that nothing refers to would be collected, and forget its level. */
    private static final Map<Logger, LogLevel> CHANGED = new ConcurrentHashMap<>();

    @Inject
    private AuditTrail audit;

    public List<LogLevel> list() {
        return CHANGED.values().stream()
                .sorted(Comparator.comparing(LogLevel::logger))
                .toList();
    }

    public LogLevel set(LogLevel wanted) {
        if (!wanted.logger().matches("dev\\.muster(\\.\\w{1,40}){0,6}") || CHANGED.size() >= MOST_LOGGERS) {
            throw Refusal.invalid("logger", "general.logger");
        }
        Logger logger = Logger.getLogger(wanted.logger());
        logger.setLevel(
                switch (wanted.level()) {
                    case OFF -> Level.OFF;
                    case ERROR -> Level.SEVERE;
                    case WARNING -> Level.WARNING;
                    case INFO -> Level.INFO;
                    case DEBUG -> Level.FINE;
                });
        audit.record(AuditEvent.of(AuditAction.LOG_LEVEL_CHANGED, wanted.logger())
                .changing(CHANGED.put(logger, wanted), wanted));
        return wanted;
    }
}
