package dev.muster.ejb.jobs;

import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSContext;
import jakarta.jms.Queue;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The steps that are still to do. The table is the truth; a message only says which row to look at. */
@ApplicationScoped
class ChunkQueue {
    static final String NAME = "jms/muster/chunks";

    @Resource(lookup = "jms/__defaultConnectionFactory")
    private ConnectionFactory connections;

    @Resource(lookup = NAME)
    private Queue queue;

    @Inject
    private Sql sql;

    void add(long job, int step) {
        add(job, step, List.of(new Plan.Chunk(0, "")));
    }

    void add(long job, int firstOrdinal, List<Plan.Chunk> chunks) {
        List<ChunkId> ids = IntStream.range(0, chunks.size())
                .mapToObj(i -> new ChunkId(job, firstOrdinal + i))
                .toList();
        sql.batch(
                "INSERT INTO job_chunk (job, ordinal, weight, failures, payload) VALUES (?, ?, ?, 0, ?)",
                ids,
                (row, id) -> {
                    Plan.Chunk chunk = chunks.get(id.ordinal() - firstOrdinal);
                    row.setLong(1, job);
                    row.setInt(2, id.ordinal());
                    row.setInt(3, chunk.weight());
                    row.setString(4, chunk.payload());
                });
        send(ids);
    }

    /** Removes a step for the rest of the transaction. Of two that try, one gets it and the other nothing. */
    Optional<Plan.Chunk> claim(ChunkId id) {
        return sql.first(
                        "SELECT weight, payload FROM job_chunk WHERE job = ? AND ordinal = ?",
                        row -> new Plan.Chunk(row.getInt(1), row.getString(2)),
                        id.job(),
                        id.ordinal())
                .filter(chunk ->
                        sql.update("DELETE FROM job_chunk WHERE job = ? AND ordinal = ?", id.job(), id.ordinal()) == 1);
    }

    /** Gives how often the step has failed now; 0 if it has been done after all. */
    int countFailure(ChunkId id) {
        sql.update(
                "UPDATE job_chunk SET failures = failures + 1 WHERE job = ? AND ordinal = ?", id.job(), id.ordinal());
        return (int) sql.number("SELECT failures FROM job_chunk WHERE job = ? AND ordinal = ?", id.job(), id.ordinal());
    }

    /** Waits for the job's chunks that are running. */
    void dropAll(long job) {
        sql.update("DELETE FROM job_chunk WHERE job = ?", job);
    }

    List<ChunkId> due() {
        return sql.list(
                sql.withoutLocks("SELECT job, ordinal FROM job_chunk ORDER BY job, ordinal"),
                row -> new ChunkId(row.getLong(1), row.getInt(2)));
    }

    /** Within a transaction, the messages leave when it commits. */
    void send(List<ChunkId> ids) {
        if (ids.isEmpty()) {
            return;
        }
        try (JMSContext jms = connections.createContext()) {
            // A lost message is sent again from the table, so the broker need not store it.
            var producer = jms.createProducer().setDeliveryMode(DeliveryMode.NON_PERSISTENT);
            ids.forEach(id -> producer.send(queue, Json.write(id)));
        }
    }
}
