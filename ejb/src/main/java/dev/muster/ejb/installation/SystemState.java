package dev.muster.ejb.installation;

import dev.muster.common.access.Roles;
import dev.muster.common.settings.SystemReport;
import dev.muster.common.settings.SystemReport.Fact;
import dev.muster.common.settings.Workload;
import dev.muster.ejb.history.History;
import dev.muster.ejb.platform.Schema;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJBException;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import java.lang.management.ManagementFactory;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.ResourceBundle;
import javax.sql.DataSource;

@Stateless
@RolesAllowed(Roles.ADMIN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SystemState {
    @Resource(lookup = "jdbc/muster")
    private DataSource database;

    @Resource(lookup = "jms/__defaultConnectionFactory")
    private ConnectionFactory broker;

    @Inject
    private Schema schema;

    @Inject
    private History history;

    @Inject
    private Sql sql;

    public SystemReport report() {
        return new SystemReport(
                versions(),
                database(),
                queue(),
                memory(),
                System.getProperties().stringPropertyNames().stream()
                        .sorted()
                        .map(name -> new Fact(name, Secrets.mask(name, System.getProperty(name, ""))))
                        .toList());
    }

    @RolesAllowed({Roles.ADMIN, Roles.AUDITOR})
    public Workload workload() {
        return new Workload(rowsOf("job_chunk"), rowsOf("event_outbox"), rowsOf("dead_letter"));
    }

    private long rowsOf(String table) {
        return sql.number(sql.withoutLocks("SELECT COUNT(*) FROM " + table));
    }

    private static List<Fact> versions() {
        return List.of(
                new Fact(
                        "Muster",
                        ResourceBundle.getBundle("dev.muster.ejb.installation.build")
                                .getString("version")),
                new Fact("Java", Runtime.version() + " " + System.getProperty("java.vendor")),
                new Fact(
                        "Server",
                        System.getProperty("muster.server", System.getProperty("glassfish.version", "Jakarta EE 10"))),
                new Fact("System", System.getProperty("os.name") + " " + System.getProperty("os.arch")));
    }

    private List<Fact> database() {
        try (Connection connection = database.getConnection()) {
            var about = connection.getMetaData();
            return List.of(
                    new Fact("Product", about.getDatabaseProductName() + " " + about.getDatabaseProductVersion()),
                    new Fact("URL", Secrets.mask("url", about.getURL())),
                    new Fact("Schema", schema.version()),
                    new Fact(
                            "Register revision",
                            String.valueOf(history.current().revision())));
        } catch (SQLException e) {
            throw new EJBException(e);
        }
    }

    private List<Fact> queue() {
        try (JMSContext jms = broker.createContext()) {
            var about = jms.getMetaData();
            return List.of(
                    new Fact("Broker", about.getJMSProviderName() + " " + about.getProviderVersion()),
                    new Fact("Steps waiting", String.valueOf(rowsOf("job_chunk"))));
        } catch (JMSException e) {
            throw new EJBException(e);
        }
    }

    private static List<Fact> memory() {
        var heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        return List.of(
                new Fact("Heap used", (heap.getUsed() >> 20) + " MB"),
                new Fact("Heap limit", (heap.getMax() >> 20) + " MB"),
                new Fact("Processors", String.valueOf(Runtime.getRuntime().availableProcessors())));
    }
}
