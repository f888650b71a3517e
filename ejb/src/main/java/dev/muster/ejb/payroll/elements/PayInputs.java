package dev.muster.ejb.payroll.elements;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.elements.InputBatch;
import dev.muster.common.payroll.elements.InputFileOptions;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.organisation.PayCurrencies;
import dev.muster.ejb.payroll.calculation.BackPayCause;
import dev.muster.ejb.platform.Digests;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.ScratchFile;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One-off inputs and opening balances. The first run to be finalised that reaches an input's date pays it, once.
 */
@Stateless
@RolesAllowed(Roles.PAYROLL)
public class PayInputs {
    @Inject
    private InputRows rows;

    @Inject
    private PayElements elements;

    @Inject
    private PayCurrencies currencies;

    @Inject
    private PayEvents events;

    @Inject
    private History history;

    @Inject
    private Locks locks;

    @Inject
    private Sql sql;

    @Inject
    private AuditTrail audit;

    /** One person's inputs or, without a number, everyone's pending ones. */
    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public Page<PayInput> list(@Nullable String employee, Paging paging) {
        return paging.slice(employee == null ? rows.pending() : rows.of(employee));
    }

    public PayInput add(PayInputRequest input) {
        long batch = locks.nextTurn(Locks.Name.REGISTER);
        Refusal.unlessEmpty(rules().problemsOf(input));
        PayInput added = rows.find(rows.insert(List.of(input), batch)).orElseThrow();
        audit.record(
                AuditEvent.of(AuditAction.PAY_INPUTS_CHANGED, input.employee()).changing(null, added));
        return added;
    }

    /** All of the file or nothing. The same inputs are refused a second time, because they would be paid twice. */
    public InputBatch addFile(InputStream content, InputFileOptions options) {
        InputFile file;
        try (ScratchFile scratch = ScratchFile.create()) {
            scratch.fill(content);
            file = new InputFile(scratch.path(), options, rules());
        }
        long batch = locks.nextTurn(Locks.Name.REGISTER);
        String digest = Digests.hex(file.inputs().toString());
        if (sql.number("SELECT COUNT(*) FROM pay_input_file WHERE digest = ?", digest) > 0) {
            throw Refusal.conflict("elements.fileRepeated");
        }
        sql.update("INSERT INTO pay_input_file (digest, batch) VALUES (?, ?)", digest, batch);
        rows.insert(file.inputs(), batch);
        audit.record(AuditEvent.of(AuditAction.PAY_INPUTS_CHANGED, "batch " + batch)
                .changing(null, new InputBatch(batch, file.inputs().size(), List.of())));
        return new InputBatch(batch, file.inputs().size(), file.warnings());
    }

    /** An input that has been paid stays; enter its negative to take it back. */
    public void remove(long id) {
        history.lock();
        PayInput input = rows.find(id).orElseThrow(() -> Refusal.notFound("elements.noSuchInput", id));
        if (input.paidBy() != null) {
            throw Refusal.conflict("elements.paidAlready", input.paidBy());
        }
        delete(List.of(input));
        audit.record(
                AuditEvent.of(AuditAction.PAY_INPUTS_CHANGED, input.employee()).changing(input, null));
    }

    /** Removes those of a file's inputs that are still pending. If none was paid, the file may be imported again. */
    public void removeBatch(long batch) {
        history.lock();
        List<PayInput> pending =
                rows.pending().stream().filter(input -> input.batch() == batch).toList();
        if (pending.isEmpty()) {
            throw Refusal.notFound("elements.noSuchInput", batch);
        }
        delete(pending);
        sql.update(
                "DELETE FROM pay_input_file WHERE batch = ? AND NOT EXISTS (SELECT id FROM pay_input WHERE batch = ?)",
                batch,
                batch);
        audit.record(AuditEvent.of(AuditAction.PAY_INPUTS_CHANGED, "batch " + batch)
                .changing(new InputBatch(batch, pending.size(), List.of()), null));
    }

    private void delete(List<PayInput> inputs) {
        rows.delete(inputs);
        events.record(inputs.stream()
                .map(input -> new PayEvents.Event(
                        input.employee(),
                        null,
                        new BackPayCause(
                                Stretch.OPEN, Sentence.of("working.causeElement", input.element(), input.date()))))
                .toList());
    }

    private InputRules rules() {
        Map<String, Currency> known = new HashMap<>();
        return new InputRules(
                history.current().people(),
                elements.list(),
                elements.openingFigures(),
                group -> known.computeIfAbsent(group, currencies::currencyOf));
    }
}
