package dev.muster.ejb.integration;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Channel;
import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.common.integration.QueueReply;
import dev.muster.common.integration.QueueRequest;
import dev.muster.common.problem.Fault;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Authenticator;
import dev.muster.ejb.platform.Causes;
import dev.muster.ejb.platform.Origin;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.EJBException;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.jms.Destination;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import jakarta.jms.Queue;
import jakarta.jms.TemporaryQueue;
import jakarta.jms.TextMessage;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;

/**
 * Takes requests off the public queue. A message is acknowledged only after its reply, so after a crash it comes
 * again, and its request id makes that harmless.
 */
@MessageDriven(
        activationConfig = {
            @ActivationConfigProperty(propertyName = "destinationLookup", propertyValue = "jms/muster/requests"),
            @ActivationConfigProperty(propertyName = "destinationType", propertyValue = "jakarta.jms.Queue")
        })
@RunAs(Roles.USER)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class RequestListener implements MessageListener {
    private static final Logger LOG = System.getLogger(RequestListener.class.getName());
    private static final int MOST_ATTEMPTS = 3;

    @Inject
    private Authenticator authenticator;

    @Inject
    private RequestRunner runner;

    @Inject
    private DeadLetterRows deadLetters;

    @Inject
    private Broker broker;

    @Override
    @SuppressWarnings("try") // The scope is there to be closed.
    public void onMessage(Message message) {
        try (Origin.Scope scope = Origin.enter(Channel.JMS)) {
            QueueReply reply = answer(message);
            Destination replyTo = message.getJMSReplyTo();
            // The server may write to its own queues, and a sender must not borrow that right.
            if (replyTo instanceof TemporaryQueue
                    || (replyTo instanceof Queue queue && queue.getQueueName().equals("muster_replies"))) {
                broker.reply(
                        replyTo, requireNonNullElse(message.getJMSCorrelationID(), message.getJMSMessageID()), reply);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EJBException(e);
        } catch (JMSException e) {
            throw new EJBException(e);
        }
    }

    private QueueReply answer(Message message) throws JMSException, InterruptedException {
        Optional<Identity> account;
        try {
            account = authenticator
                    .signIn(null, requireNonNullElse(message.getStringProperty("MusterToken"), ""))
                    .filter(identity -> !identity.mustChangePassword());
        } catch (Refusal throttled) {
            return QueueReply.refused(throttled.kind().status(), throttled.problems());
        }
        if (account.isEmpty()) {
            return QueueReply.refused(401, List.of(Problem.of("jobs.noToken")));
        }
        // Only text is ever read, so that no sender's object is deserialised.
        String body = message instanceof TextMessage text ? requireNonNullElse(text.getText(), "") : "";
        try {
            return runner.outcome(persistently(account.get(), RequestRunner.read(body)));
        } catch (Refusal unreadable) {
            return bury(account.get(), body, unreadable.kind().status(), unreadable.problems());
        } catch (RuntimeException failure) {
            LOG.log(Level.WARNING, "A request from the queue kept failing", failure);
            return bury(
                    account.get(),
                    body,
                    500,
                    List.of(Problem.of("jobs.keptFailing", MOST_ATTEMPTS, Causes.nameOf(failure))));
        }
    }

    private QueueReply persistently(Identity account, QueueRequest request) throws InterruptedException {
        for (int attempt = 1; attempt < MOST_ATTEMPTS; attempt++) {
            try {
                return runner.start(account, request);
            } catch (RuntimeException failure) {
                Thread.sleep(1000L * attempt);
            }
        }
        return runner.start(account, request);
    }

    private QueueReply bury(Identity account, String body, int status, List<Problem> problems) {
        QueueReply reply = QueueReply.refused(status, problems);
        Fault first = reply.errors().get(0);
        deadLetters.add(
                account.username(), body, (first.field() == null ? "" : first.field() + ": ") + first.message());
        return reply;
    }
}
