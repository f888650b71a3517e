package dev.muster.ejb.jobs;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.jobs.JobKind;
import dev.muster.common.jobs.JobStatus;
import dev.muster.common.jobs.JobView;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.platform.Caller;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Arrays;
import java.util.List;

/** Follows and cancels jobs. A job is visible to those who may start its kind, and to auditors. */
@Stateless
@RolesAllowed({Roles.HR, Roles.PAYROLL, Roles.AUDITOR})
public class Jobs {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private JobBoard board;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public JobView get(long id) {
        Job job = board.find(id);
        if (!visibleKinds().contains(job.kind())) {
            throw Refusal.forbidden("general.forbidden");
        }
        return view(job);
    }

    /** The latest first. */
    public Page<JobView> list(Paging paging) {
        List<JobKind> kinds = visibleKinds();
        long total = entities.createQuery("SELECT COUNT(j) FROM Job j WHERE j.kind IN :kinds", Long.class)
                .setParameter("kinds", kinds)
                .getSingleResult();
        List<Job> found = entities.createQuery(
                        "SELECT j FROM Job j WHERE j.kind IN :kinds AND j.id < :before ORDER BY j.id DESC", Job.class)
                .setParameter("kinds", kinds)
                .setParameter("before", paging.numberOr(Long.MAX_VALUE))
                .setMaxResults(paging.limit() + 1)
                .getResultList();
        return paging.page(total, found, Job::id).map(this::view);
    }

    /** Nothing of a cancelled job takes effect. */
    @RolesAllowed({Roles.HR, Roles.PAYROLL})
    public JobView cancel(long id) {
        Job job = board.lock(id);
        if (!caller.hasAny(Job.roleFor(job.kind()))) {
            throw Refusal.forbidden("general.forbidden");
        }
        if (job.ended()) {
            throw Refusal.conflict("jobs.ended");
        }
        board.stop(job, JobStatus.CANCELLED, List.of());
        audit.record(AuditEvent.of(AuditAction.JOB_CANCELLED, id));
        return view(job);
    }

    private List<JobKind> visibleKinds() {
        return Arrays.stream(JobKind.values())
                .filter(kind -> caller.hasAny(Job.roleFor(kind), Roles.AUDITOR))
                .toList();
    }

    private JobView view(Job job) {
        return job.view(board.handlerOf(job));
    }
}
