package dev.muster.ejb.installation;

import dev.muster.ejb.access.FirstAdministrator;
import dev.muster.ejb.demo.DemoCompany;
import dev.muster.ejb.history.History;
import dev.muster.ejb.platform.Console;
import dev.muster.ejb.platform.DatabaseException;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.Timeout;
import jakarta.ejb.TimerConfig;
import jakarta.ejb.TimerService;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;

/** Prepares the product after deployment, and says when it can serve. */
@Singleton
@Startup
@DependsOn("Schema")
@PermitAll
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Installation {
    private static final Logger LOG = System.getLogger(Installation.class.getName());

    @Resource
    private TimerService timers;

    @Inject
    private FirstAdministrator administrator;

    @Inject
    private History history;

    @Inject
    private DemoCompany demo;

    private volatile boolean prepared;

    /** The demo runs jobs, and their listeners only start once deployment has ended; so does a timer. */
    @PostConstruct
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    void start() {
        timers.createSingleActionTimer(0, new TimerConfig(null, false));
    }

    @Timeout
    void prepare() {
        try {
            Optional<String> generated = administrator.ensure();
            if (Boolean.getBoolean("muster.admin.reset")) {
                generated = Optional.of(administrator.recover());
            }
            history.current();
            if (Boolean.getBoolean("muster.demo")) {
                demo.open();
            } else {
                generated.ifPresent(password ->
                        Console.tell("Sign in as admin with the password " + password + ", and choose your own."));
            }
            prepared = true;
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "Could not prepare to serve", e);
            Console.refuseToStart("Muster could not open its data; the log in the data folder has the cause.");
        }
    }

    /** Prepared, and the database answers. */
    public boolean ready() {
        try {
            return prepared && history.current().revision() >= 0;
        } catch (DatabaseException e) {
            return false;
        }
    }
}
