package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.enterprise.security.ee.authentication.ProgrammaticLogin;
import dev.muster.common.access.NewUser;
import dev.muster.common.jobs.JobView;
import dev.muster.ejb.access.Users;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Waiting;
import jakarta.inject.Inject;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.assertj.core.api.Assertions;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A test that runs inside the real EAR, where it can inject any public bean. It starts signed out. All tests share one
 * database, so each brings its own employee numbers and pay groups.
 */
@ExtendWith(ArquillianExtension.class)
public abstract class ContainerTest {
    private static final Set<String> ACCOUNTS = ConcurrentHashMap.newKeySet();

    @Inject
    private Users accounts;

    @Inject
    private Jobs startedJobs;

    @Deployment
    public static WebArchive tests() throws URISyntaxException {
        URI assertJ = Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI();
        return ShrinkWrap.create(WebArchive.class, "tests.war")
                .addPackages(true, ContainerTest.class.getPackage())
                .addClass(Waiting.class)
                .addAsLibrary(new File(assertJ))
                .addAsLibrary(ShrinkWrap.create(JavaArchive.class, "open-test-runner.jar")
                        .addAsManifestResource("open-test-runner.xml", "web-fragment.xml"));
    }

    /** Signs in to an account with exactly these roles, and returns its name. */
    protected String signInAs(String... roles) {
        String username = "test-" + String.join("-", roles);
        if (!ACCOUNTS.contains(username)) {
            createAccount(username, null, roles);
            ACCOUNTS.add(username);
        }
        signIn(username);
        return username;
    }

    /** Leaves the test signed out. The employee may be null. */
    protected void createAccount(String username, String employee, String... roles) {
        signIn(Product.ADMIN);
        accounts.create(new NewUser(username, Product.PASSWORD, List.of(roles), employee));
        signOut();
    }

    /** Goes through the server's realm, so the container itself enforces the account's roles. */
    protected void signIn(String username) {
        assertThat(new ProgrammaticLogin().login(username, Product.PASSWORD.toCharArray()))
                .as("%s signs in", username)
                .isTrue();
    }

    protected void signOut() {
        new ProgrammaticLogin().logout();
    }

    /** The job as it ended. */
    protected JobView await(long job) {
        return Waiting.until(() -> startedJobs.get(job), seen -> seen.status().ended());
    }
}
