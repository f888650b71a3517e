package dev.muster.ejb.jobs;

import dev.muster.common.access.Channel;
import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.common.jobs.JobKind;
import dev.muster.common.jobs.JobResult;
import dev.muster.common.jobs.JobStatus;
import dev.muster.common.jobs.JobView;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Origin;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Queued, then running from the moment that it is planned, and at last done, failed or cancelled. */
@Entity
@Table(name = "job")
public class Job {
    private static final int MOST_ERRORS = 10_000;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Enumerated(EnumType.STRING)
    private JobKind kind;

    private String subject;

    @Enumerated(EnumType.STRING)
    private JobStatus status;

    private String owner;

    @Enumerated(EnumType.STRING)
    private Channel channel;

    private String state;

    private int done;

    private int total;

    @Column(name = "chunks_due")
    private int chunksDue;

    @Column(name = "created_at")
    private Instant createdAt;

    private @Nullable String result;

    private @Nullable String errors;

    protected Job() {}

    Job(JobKind kind, String subject, Object state, String owner, Instant now) {
        this.kind = kind;
        this.subject = subject.substring(0, Math.min(subject.length(), 200));
        this.state = Json.write(state);
        this.owner = owner;
        this.createdAt = now;
        this.channel = Origin.channel();
        this.status = JobStatus.QUEUED;
    }

    long id() {
        return id;
    }

    JobKind kind() {
        return kind;
    }

    boolean ended() {
        return status.ended();
    }

    <S> S state(JobHandler<S> handler) {
        return Json.read(state, handler.stateType());
    }

    /** The owner's permissions were checked when the job was started. */
    Origin.Scope actForOwner() {
        return Origin.enterFor(new Identity(owner, Set.copyOf(rolesOf(kind)), null, false, 0), channel);
    }

    /** Those who may start a kind of job may also follow and cancel it. */
    static String roleFor(JobKind kind) {
        return switch (kind) {
            case IMPORT -> Roles.HR;
            case PAY_RUN, PAYSLIPS -> Roles.PAYROLL;
        };
    }

    private static List<String> rolesOf(JobKind kind) {
        return List.of(Roles.USER, roleFor(kind));
    }

    void planned(Plan<?> plan) {
        status = JobStatus.RUNNING;
        state = Json.write(plan.state());
        chunksDue = plan.chunks().size();
        total = plan.chunks().stream().mapToInt(Plan.Chunk::weight).sum();
    }

    void chunkDone(int weight) {
        done += weight;
        chunksDue--;
    }

    boolean readyToFinish() {
        return chunksDue == 0;
    }

    void finished(JobResult outcome) {
        status = JobStatus.DONE;
        result = Json.write(outcome);
    }

    void stopped(JobStatus how, List<Problem> problems) {
        status = how;
        List<Problem> kept = new ArrayList<>(problems.subList(0, Math.min(problems.size(), MOST_ERRORS)));
        if (problems.size() > MOST_ERRORS) {
            kept.add(Problem.of("jobs.moreErrors", problems.size() - MOST_ERRORS));
        }
        errors = Json.write(kept);
    }

    JobView view(JobHandler<?> handler) {
        return new JobView(
                id,
                kind,
                subject,
                status,
                done,
                total,
                owner,
                createdAt,
                result == null ? null : Json.read(result, handler.resultType()),
                errors == null ? List.of() : Json.readList(errors, Problem.class));
    }
}
