package dev.muster.ejb.integration;

import dev.muster.common.integration.PublishedEvent;
import dev.muster.common.integration.QueueReply;
import dev.muster.ejb.platform.Causes;
import dev.muster.ejb.platform.Json;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.Destination;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSRuntimeException;
import jakarta.jms.Topic;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;

/** Sends outside any transaction: when a method returns, the broker has the message. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Broker {
    private static final Logger LOG = System.getLogger(Broker.class.getName());

    @Resource(lookup = "jms/__defaultConnectionFactory")
    private ConnectionFactory connections;

    @Resource(lookup = "jms/muster/events")
    private Topic topic;

    public void publish(List<PublishedEvent> events) {
        try (JMSContext jms = connections.createContext()) {
            events.forEach(event -> jms.createProducer()
                    .setProperty("type", event.type().name())
                    .send(topic, Json.write(event)));
        }
    }

    /** A sender that has gone gets the outcome by sending its request again. */
    public void reply(Destination replyTo, String correlationId, QueueReply reply) {
        try (JMSContext jms = connections.createContext()) {
            jms.createProducer().setJMSCorrelationID(correlationId).send(replyTo, Json.write(reply));
        } catch (JMSRuntimeException e) {
            LOG.log(Level.INFO, "A reply could not be delivered: {0}", Causes.nameOf(e));
        }
    }
}
