package dev.muster.ejb.jobs;

import dev.muster.common.access.Roles;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Causes;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Outages;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Takes a step off the queue. It has no transaction itself, so that a failure can be recorded after the rollback. */
@MessageDriven(
        activationConfig = {
            @ActivationConfigProperty(propertyName = "destinationLookup", propertyValue = ChunkQueue.NAME),
            @ActivationConfigProperty(propertyName = "destinationType", propertyValue = "jakarta.jms.Queue")
        })
@RunAs(Roles.USER)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ChunkListener implements MessageListener {
    private static final Logger LOG = System.getLogger(ChunkListener.class.getName());

    /** A second message for a step in progress would only wait for its lock. */
    private static final Set<ChunkId> IN_PROGRESS = ConcurrentHashMap.newKeySet();

    @Inject
    private JobSteps steps;

    @Override
    public void onMessage(Message message) {
        try {
            handle(Json.read(message.getBody(String.class), ChunkId.class));
        } catch (JMSException | RuntimeException e) {
            LOG.log(Level.WARNING, "A step was neither done nor recorded as failed; it will be sent again", e);
        }
    }

    private void handle(ChunkId id) {
        if (!IN_PROGRESS.add(id)) {
            return;
        }
        try {
            try {
                steps.perform(id);
                LOG.log(Level.DEBUG, "Step {0} of job {1} is done", id.ordinal(), id.job());
            } finally {
                IN_PROGRESS.remove(id);
            }
        } catch (Refusal refusal) {
            steps.refuse(id, refusal.problems());
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "Step " + id.ordinal() + " of job " + id.job() + " failed", e);
            // An outage is not the step's fault, and the step is sent again until it is over.
            if (Outages.behind(e).isEmpty()) {
                steps.recordFailure(id, Causes.nameOf(e));
            }
        }
    }
}
