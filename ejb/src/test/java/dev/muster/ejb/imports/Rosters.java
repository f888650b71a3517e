package dev.muster.ejb.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.changes.Change;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.platform.ScratchFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Plans imports without a database. */
final class Rosters {
    static final Path FILES = Path.of("src/test/resources/rosters");
    static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
    static final FieldCatalogue FIELDS = new FieldCatalogue(Arrays.stream(EmployeeField.values())
            .map(field -> field == EmployeeField.PAY_GROUP
                    ? field.definition().withChoices(List.of("default"))
                    : field.definition())
            .toList());

    private Rosters() {}

    static ImportPlan plan(byte[] content, Register register) {
        try (ScratchFile file = ScratchFile.create()) {
            file.fill(new ByteArrayInputStream(content));
            return ImportPlanner.plan(file.path(), ImportOptions.NONE, register, FIELDS, TODAY);
        }
    }

    static List<Change> changes(byte[] content) {
        return changes(content, new Story().now());
    }

    static List<Change> changes(byte[] content, Register register) {
        ImportPlan plan = plan(content, register);
        assertThat(plan.errors()).isEmpty();
        return plan.proposal().changes().stream().map(NumberedChange::change).toList();
    }

    static List<Problem> errors(byte[] content) {
        try {
            return plan(content, new Story().now()).errors();
        } catch (Refusal refusal) {
            return refusal.problems();
        }
    }

    static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(FILES.resolve(folder))) {
            return files.sorted().toList();
        }
    }
}
