package dev.muster.ejb.access;

import dev.muster.common.access.Identity;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Origin;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import java.lang.reflect.Method;

/**
 * A job or a queue's message runs as the system, which holds every role, on behalf of an account. The container
 * cannot know that account, so this holds it to the same {@link RolesAllowed} as any other caller.
 */
public class ActingForCheck implements Serializable {
    private static final long serialVersionUID = 1L;

    @AroundInvoke
    Object check(InvocationContext call) throws Exception {
        Identity account = Origin.actingFor().orElse(null);
        if (account != null) {
            Method method = call.getMethod();
            RolesAllowed rule =
                    method.isAnnotationPresent(RolesAllowed.class) || method.isAnnotationPresent(PermitAll.class)
                            ? method.getAnnotation(RolesAllowed.class)
                            : method.getDeclaringClass().getAnnotation(RolesAllowed.class);
            if (rule != null && !account.hasAny(rule.value())) {
                throw Refusal.forbidden("general.forbidden");
            }
        }
        return call.proceed();
    }
}
