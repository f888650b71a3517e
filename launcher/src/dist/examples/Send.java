import com.sun.messaging.ConnectionConfiguration;
import com.sun.messaging.ConnectionFactory;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.TemporaryQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sends a request to the public queue, and prints the outcome. Arguments: the broker's address, a JSON file. */
public final class Send {

    private Send() {}

    public static void main(String[] arguments) throws JMSException, IOException {
        var broker = new ConnectionFactory();
        broker.setProperty(ConnectionConfiguration.imqAddressList, arguments[0]);
        try (JMSContext jms = broker.createContext("sender", System.getenv("MUSTER_JMS_PASSWORD"))) {
            TemporaryQueue replies = jms.createTemporaryQueue();
            jms.createProducer()
                    .setProperty("MusterToken", System.getenv("MUSTER_TOKEN"))
                    .setJMSReplyTo(replies)
                    .setJMSCorrelationID("example")
                    .send(jms.createQueue("muster_requests"), Files.readString(Path.of(arguments[1])));
            System.out.println(jms.createConsumer(replies).receiveBody(String.class));
        }
    }
}
