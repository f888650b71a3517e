package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.RemoteRegister;
import dev.muster.common.drafts.RemoteDraft;
import dev.muster.common.integration.RemoteJobs;
import dev.muster.common.payroll.RemotePayroll;
import dev.muster.common.problem.Refusal;
import dev.muster.common.remote.Parcel;
import jakarta.ejb.EJBAccessException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.naming.InitialContext;
import org.junit.jupiter.api.Test;

class RemotePermissionsIT extends ContainerTest {
    private static final String READERS = "hr payroll auditor";
    private static final String EVERYONE = "admin hr payroll auditor employee";
    private static final Map<String, String> RULES = Map.of(
            "RemoteRegister.(employee|search)",
            EVERYONE,
            "RemoteRegister.changeSet",
            READERS,
            "RemoteRegister.(submit|approve|reject|undo)",
            "hr",
            "RemoteDraft.(stage|unstage|steps|preview|save|resume|submit|close)",
            "hr",
            "RemotePayroll.(start|recalculate|finalise|discard|addInput)",
            "payroll",
            "RemotePayroll.(run|payslip)",
            "payroll auditor",
            "RemoteJobs.startImport",
            "hr",
            "RemoteJobs.(job|list)",
            READERS,
            "RemoteJobs.cancel",
            "hr payroll");

    @Test
    void everyRemoteMethodHasARuleAndKeepsIt() throws Exception {
        for (Class<?> face : List.of(RemoteRegister.class, RemoteDraft.class, RemotePayroll.class, RemoteJobs.class)) {
            for (Method method : face.getMethods()) {
                String name = face.getSimpleName() + "." + method.getName();
                List<String> allowed = new ArrayList<>();
                for (String role : Roles.GRANTABLE) {
                    signInAs(role);
                    if (isAllowed(
                            InitialContext.doLookup("java:global/muster/muster-ejb/" + face.getSimpleName()), method)) {
                        allowed.add(role);
                    }
                }
                assertThat(RULES.keySet().stream().filter(name::matches).map(RULES::get))
                        .as(name)
                        .containsExactly(String.join(" ", allowed));
            }
        }
    }

    /** The arguments make no sense, so a call that is allowed fails in some other way. */
    private static boolean isAllowed(Object bean, Method method) throws IllegalAccessException {
        Map<Class<?>, Object> nonsense = Map.of(
                long.class,
                987_654L,
                int.class,
                1,
                String.class,
                "",
                byte[].class,
                new byte[0],
                Parcel.class,
                Parcel.of("nonsense"));
        try {
            method.invoke(
                    bean,
                    Arrays.stream(method.getParameterTypes()).map(nonsense::get).toArray());
            return true;
        } catch (InvocationTargetException e) {
            return !(e.getCause() instanceof EJBAccessException)
                    && !(e.getCause() instanceof Refusal refusal && refusal.kind() == Refusal.Kind.FORBIDDEN);
        }
    }
}
