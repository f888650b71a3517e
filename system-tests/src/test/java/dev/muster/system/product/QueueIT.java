package dev.muster.system.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.system.harness.Distribution;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import dev.muster.system.harness.Waiting;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.TemporaryQueue;
import jakarta.json.JsonObject;
import java.io.StringReader;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedProduct.class)
class QueueIT {
    private static final String HIRE =
            "{'requestId': '%s', 'type': 'CHANGE_SET', 'changeSet': {'reason': 'Queued', 'changes': [{'type': 'hire', 'employee': '%s', 'effective': '2024-01-01', 'set': {'lastName': 'Example'}}]}}";

    private final Product product;
    private final Rest rest;
    private final JMSContext jms;

    QueueIT(Product product) throws ReflectiveOperationException {
        this.product = product;
        rest = product.rest();
        jms = product.broker().createContext("sender", Product.PASSWORD);
    }

    @AfterEach
    void close() {
        jms.close();
    }

    @Test
    void theExampleSendsARequest() throws Exception {
        var outcome = Distribution.built()
                .example(
                        Map.of("MUSTER_TOKEN", rest.newToken(), "MUSTER_JMS_PASSWORD", Product.PASSWORD),
                        "examples/Send.java",
                        Product.HOST + ":" + product.ports().jms(),
                        "examples/request.json");

        assertThat(outcome.out()).as(outcome.err()).contains("APPLIED");
    }

    @Test
    void aRequestSentTwiceIsCarriedOutOnceAndARefusedOnePublishesNothing() throws JMSException {
        JMSConsumer events = jms.createConsumer(jms.createTopic("muster_events"), "type = 'HIRED'");
        String token = rest.newToken();

        assertThat(ask(token, HIRE.formatted("refused", "QUEUE!")).getInt("status"))
                .isEqualTo(422);
        JsonObject first = ask(token, HIRE.formatted("twice", "QUEUE1"));
        assertThat(ask(token, HIRE.formatted("twice", "QUEUE1"))).isEqualTo(first);
        Waiting.until(() -> events.receiveBody(String.class, Waiting.PATIENCE.toMillis()), event -> {
            assertThat(event).doesNotContain("QUEUE!");
            return event.contains("QUEUE1");
        });
        assertThat(rest.get("change-sets/" + first.get("changeSet")).ok().getString("channel"))
                .isEqualTo("JMS");
    }

    @Test
    void aFileIsImportedAndPaid() throws JMSException {
        String token = rest.newToken();
        rest.send("PUT", "pay-groups/queue", "{'currency': 'EUR', 'frequency': 'MONTHLY'}")
                .ok();
        String file = Base64.getEncoder()
                .encodeToString("ID,Surname,Hired,Monthly salary\nQUEUE2,Example,2024-01-01,1000\n".getBytes(UTF_8));

        ask(token, "{'requestId': 'i', 'type': 'IMPORT', 'file': '" + file + "', 'options': {'payGroup': 'queue'}}");
        int run = ask(
                        token,
                        "{'requestId': 'c', 'type': 'CALCULATE', 'payRun': {'payGroup': 'queue', 'periodStart': '2026-01-01'}}")
                .getInt("run");
        ask(token, "{'requestId': 'f', 'type': 'FINALISE', 'run': " + run + "}");

        assertThat(rest.get("pay-runs/" + run).body()).contains("FINALISED", "1000.00");
    }

    @Test
    void aSenderHasOnlyItsAccountsPermissions() throws JMSException {
        assertThat(ask("", HIRE.formatted("anonymous", "QUEUE3")).getInt("status"))
                .isEqualTo(401);
        assertThat(ask(
                                rest.newAccount("queue-auditor", "auditor", null)
                                        .newToken(),
                                HIRE.formatted("auditor", "QUEUE3"))
                        .getInt("status"))
                .isEqualTo(403);
        assertThatThrownBy(() -> jms.createProducer().send(jms.createQueue("muster_chunks"), "{}"))
                .hasMessageContaining("not have permission");
        assertThatThrownBy(() -> jms.createConsumer(jms.createQueue("muster_requests")))
                .hasMessageContaining("not have permission");
    }

    @Test
    void anUnreadableMessageBecomesADeadLetter() throws JMSException {
        assertThat(ask(rest.newToken(), "not JSON").getInt("status")).isEqualTo(400);

        JsonObject letter = rest.get("dead-letters").ok().getJsonArray("items").getJsonObject(0);
        assertThat(letter.getString("cause")).contains("not valid JSON");
        assertThat(rest.post("dead-letters/" + letter.get("id") + "/retry").status())
                .isEqualTo(400);
        assertThat(rest.send("DELETE", "dead-letters/" + letter.get("id"), "").status())
                .isEqualTo(204);
    }

    private JsonObject ask(String token, String request) throws JMSException {
        TemporaryQueue replies = jms.createTemporaryQueue();
        jms.createProducer()
                .setProperty("MusterToken", token)
                .setJMSReplyTo(replies)
                .setJMSCorrelationID("asked")
                .send(jms.createQueue("muster_requests"), request.replace('\'', '"'));
        try (JMSConsumer consumer = jms.createConsumer(replies)) {
            Message reply = consumer.receive(60_000);
            assertThat(reply.getJMSCorrelationID()).isEqualTo("asked");
            return jakarta.json.Json.createReader(new StringReader(reply.getBody(String.class)))
                    .readObject();
        }
    }

    @Test
    void aRequestMayBeLargerThanTheBrokerAllowsByDefault() throws JMSException {
        String padded = HIRE.formatted("large", "QUEUE4") + " ".repeat(12 << 20);
        assertThat(ask(rest.newToken(), padded).getString("changeSetStatus")).isEqualTo("APPLIED");
    }
}
