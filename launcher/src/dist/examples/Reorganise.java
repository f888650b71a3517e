import com.sun.enterprise.security.ee.authentication.ProgrammaticLogin;
import dev.muster.common.changes.Change;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.drafts.RemoteDraft;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Refusal;
import dev.muster.common.remote.Parcel;
import java.time.LocalDate;
import java.util.Locale;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** Stages a reorganisation, is refused, mends it and submits it. Arguments: host, port, user. */
public final class Reorganise {

    private Reorganise() {}

    public static void main(String[] arguments) throws NamingException {
        System.setProperty("org.omg.CORBA.ORBInitialHost", arguments[0]);
        System.setProperty("org.omg.CORBA.ORBInitialPort", arguments[1]);
        new ProgrammaticLogin()
                .login(arguments[2], System.getenv("MUSTER_TOKEN").toCharArray());
        RemoteDraft draft = InitialContext.doLookup("java:global/muster/muster-ejb/RemoteDraft");

        LocalDate day = LocalDate.of(2026, 1, 1);
        var submission = Parcel.of(new DraftSubmission("A new workshop", null));
        draft.stage(
                Parcel.of(DraftStep.of(Change.hire("EX1", day, FieldValues.of(EmployeeField.LAST_NAME, "Example")))));
        draft.stage(Parcel.of(DraftStep.move(day, "SHOP", "EX1")));
        try {
            draft.submit(submission);
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> System.out.println("Refused: " + problem.message(Locale.ENGLISH)));
        }

        draft.stage(Parcel.of(DraftStep.newDepartment(day, "SHOP", "Workshop")));
        System.out.println("Submitted: " + draft.submit(submission).open().status());
        draft.close();
        // The ORB's threads would keep this JVM alive.
        System.exit(0);
    }
}
