package dev.muster.launcher.server;

import com.sun.enterprise.deployment.Application;
import com.sun.enterprise.deployment.EjbBundleDescriptor;
import com.sun.enterprise.deployment.EjbIORConfigurationDescriptor;
import jakarta.enterprise.event.Event;
import org.glassfish.api.deployment.DeploymentContext;
import org.glassfish.api.event.EventListener;
import org.glassfish.api.event.Events;
import org.glassfish.internal.api.Globals;
import org.glassfish.internal.deployment.Deployment;

/**
 * Has the remote beans refuse plain connections. Their descriptor cannot, as the same EAR also runs without TLS.
 */
final class RemoteTls implements EventListener {
    private RemoteTls() {}

    /** To be called before the deployment. */
    static void require() {
        Globals.get(Events.class).register(new RemoteTls());
    }

    @Override
    public void event(Event<?> event) {
        if (event.is(Deployment.APPLICATION_PREPARED) && event.hook() instanceof DeploymentContext deployment) {
            deployment.getModuleMetaData(Application.class).getBundleDescriptors(EjbBundleDescriptor.class).stream()
                    .flatMap(module -> module.getEjbs().stream())
                    .flatMap(bean -> bean.getIORConfigurationDescriptors().stream())
                    .forEach(security -> {
                        security.setIntegrity(EjbIORConfigurationDescriptor.REQUIRED);
                        security.setConfidentiality(EjbIORConfigurationDescriptor.REQUIRED);
                    });
        }
    }
}
