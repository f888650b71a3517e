package dev.muster.ejb.integration;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Channel;
import dev.muster.common.access.Identity;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.ImportResult;
import dev.muster.common.integration.QueueReply;
import dev.muster.common.integration.QueueRequest;
import dev.muster.common.jobs.JobStatus;
import dev.muster.common.jobs.JobView;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.imports.Imports;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.platform.Digests;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Origin;
import dev.muster.ejb.requests.Answer;
import dev.muster.ejb.requests.Idempotency;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a request out through the beans that every other caller uses, in the name of an account. */
@ApplicationScoped
class RequestRunner {
    private static final int MOST_CHARACTERS = 30 << 20;
    private static final int OK = 200;

    @Inject
    private Idempotency idempotency;

    @Inject
    private Imports imports;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private PayRuns payRuns;

    @Inject
    private Jobs jobs;

    /** @throws Refusal if the message is no request */
    static QueueRequest read(String body) {
        if (body.length() > MOST_CHARACTERS) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "general.tooLarge", MOST_CHARACTERS >> 20);
        }
        return (QueueRequest) Json.readRequest(body, QueueRequest.class);
    }

    /** A repeat gets the first answer. For a job, that answer only names it. */
    @SuppressWarnings("try") // The scope is there to be closed.
    QueueReply start(Identity account, QueueRequest request) {
        String fingerprint = Digests.hex(Json.write(request));
        try (Origin.Scope scope = Origin.enterFor(account, Channel.JMS)) {
            return Json.read(
                    idempotency
                            .once("jms " + request.requestId(), fingerprint, () -> {
                                QueueReply reply = attempt(request);
                                return new Answer(fingerprint, reply.status(), null, Json.write(reply));
                            })
                            .body(),
                    QueueReply.class);
        } catch (Refusal refusal) {
            return QueueReply.refused(refusal.kind().status(), refusal.problems());
        }
    }

    /** Waits for the job that a request started, if it did. */
    QueueReply outcome(QueueReply started) throws InterruptedException {
        if (started.job() == null) {
            return started;
        }
        JobView job = jobs.get(started.job());
        while (!job.status().ended()) {
            Thread.sleep(250);
            job = jobs.get(job.id());
        }
        ImportResult imported = job.result() instanceof ImportResult result ? result : null;
        int status = job.status() == JobStatus.DONE
                ? OK
                : (job.status() == JobStatus.CANCELLED ? Refusal.Kind.CONFLICT : Refusal.Kind.INVALID).status();
        return new QueueReply(
                status,
                imported == null ? null : imported.changeSet(),
                imported == null ? null : imported.status(),
                started.run(),
                job.id(),
                QueueReply.refused(status, job.errors()).errors());
    }

    private QueueReply attempt(QueueRequest request) {
        try {
            return switch (request.type()) {
                case IMPORT -> {
                    byte[] file = decode(required("file", request.file()));
                    yield started(
                            null,
                            imports.start(
                                            new ByteArrayInputStream(file),
                                            file.length,
                                            request.fileName(),
                                            requireNonNullElse(request.options(), ImportOptions.NONE))
                                    .job());
                }
                case CHANGE_SET -> {
                    ChangeSetView set = changeSets.submit(required("changeSet", request.changeSet()));
                    yield new QueueReply(OK, set.id(), set.status(), null, null, List.of());
                }
                case CALCULATE -> {
                    PayRunStarted run = request.run() != null
                            ? payRuns.recalculate(request.run())
                            : payRuns.start(required("payRun", request.payRun()));
                    yield started(run.id(), run.job());
                }
                case FINALISE ->
                    started(payRuns.finalise(required("run", request.run())).id(), null);
            };
        } catch (Refusal refusal) {
            return QueueReply.refused(refusal.kind().status(), refusal.problems());
        }
    }

    private static QueueReply started(@Nullable Long run, @Nullable Long job) {
        return new QueueReply(OK, null, null, run, job, List.of());
    }

    private static byte[] decode(String file) {
        try {
            return Base64.getDecoder().decode(file.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("file", "jobs.notBase64");
        }
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw Refusal.invalid(field, "general.required");
        }
        return value;
    }
}
