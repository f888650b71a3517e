package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.audit.AuditQuery;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.ejb.access.Authenticator;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditLog;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.drafts.Draft;
import dev.muster.ejb.drafts.Submissions;
import dev.muster.ejb.people.Directory;
import jakarta.ejb.EJBTransactionRequiredException;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import org.junit.jupiter.api.Test;

/** {@code REQUIRED} is shown by {@link TransactionsIT}. */
class TransactionAttributesIT extends ContainerTest {
    @Inject
    private AuditTrail trail;

    @Inject
    private AuditLog log;

    @Inject
    private Authenticator authenticator;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private Directory directory;

    @Inject
    private Submissions submissions;

    @Inject
    private Draft draft;

    @Inject
    private UserTransaction transaction;

    @Test
    void mandatoryRefusesToAuditOutsideATransaction() {
        assertThatThrownBy(() -> trail.record(AuditEvent.of(AuditAction.EXPORTED, "alone")))
                .isInstanceOf(EJBTransactionRequiredException.class);
    }

    @Test
    void requiresNewKeepsAFailedSignInThatMandatoryWouldLose() throws Exception {
        signInAs(Roles.AUDITOR);
        rolledBack(() -> {
            authenticator.signIn("attr-stranger", "wrong");
            trail.record(AuditEvent.of(AuditAction.EXPORTED, "attr-lost"));
        });

        assertThat(entriesAbout("attr-stranger")).isOne();
        assertThat(entriesAbout("attr-lost")).isZero();
    }

    @Test
    void supportsReadsWhatTheCallersTransactionHasWritten() throws Exception {
        signInAs(Roles.HR);
        var query = EmployeeQuery.matching("ATTR1", AsOf.NOW);
        rolledBack(() -> {
            changeSets.submit(ChangeSetRequest.of("A hire", Hires.unpaid("ATTR1")));
            assertThat(directory.search(query, Paging.first(1)).total()).isOne();
        });

        assertThat(directory.search(query, Paging.first(1)).total()).isZero();
    }

    @Test
    void notSupportedLeavesTheCallersTransactionAside() throws Exception {
        signInAs(Roles.HR);
        draft.stage(DraftStep.of(Hires.unpaid("ATTR2")));
        rolledBack(() -> submissions.submit(draft, new DraftSubmission("A hire", null)));

        assertThat(directory.get("ATTR2", AsOf.NOW).employed()).isTrue();
    }

    private long entriesAbout(String subject) {
        return log.search(new AuditQuery(null, null, null, subject, null, null), Paging.first(1))
                .total();
    }

    private void rolledBack(Runnable work) throws Exception {
        transaction.begin();
        try {
            work.run();
        } finally {
            transaction.rollback();
        }
    }
}
