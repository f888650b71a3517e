package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Distribution;
import dev.muster.system.harness.Distribution.Outcome;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.SharedProduct;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedProduct.class)
class CommandLineIT {
    private final Product product;

    CommandLineIT(Product product) {
        this.product = product;
    }

    @Test
    void importsAllOrNothing(@TempDir Path folder) throws Exception {
        String good = "Number,Known as,Hire date\nCLI1,Example,2024-01-01\n";
        Path file = Files.writeString(folder.resolve("a roster.csv"), good + "CLI2,Example,someday\n");
        Outcome refused = muster("import", file.toString(), "--map=Known as:lastName");
        assertThat(refused.exit()).isOne();
        assertThat(refused.err()).contains("Row 3");

        Files.writeString(file, good);
        assertThat(succeed("import", file.toString(), "--map=Known as:lastName", "--preview"))
                .contains("Nothing was written");
        assertThat(succeed("import", file.toString(), "--map=Known as:lastName"))
                .startsWith("1 created, 0 updated");
    }

    @Test
    void exportsAFileThatImportsUnchanged(@TempDir Path folder) throws Exception {
        product.rest().hire("CLI5", "'title': '=1+1'");
        String workbook = folder.resolve("register.xlsx").toString();

        assertThat(succeed("export")).contains("CLI5", "'=1+1");
        succeed("export", workbook, "--leavers");
        assertThat(succeed("import", workbook)).startsWith("0 created, 0 updated");
        assertThat(product.rest()
                        .newAccount("exporter", "employee", null)
                        .get("export")
                        .body())
                .contains("CLI5")
                .doesNotContain("Salary", "2024-01-01");
    }

    @Test
    void takesAPayRunFromStartToFinish() throws Exception {
        product.rest()
                .send("PUT", "pay-groups/cli", "{\"currency\": \"EUR\", \"frequency\": \"MONTHLY\"}")
                .ok();
        product.rest()
                .post(
                        "change-sets",
                        """
                {"reason": "A hire", "changes": [{"type": "hire", "employee": "CLI9", "effective": "2024-01-01",
                  "set": {"lastName": "Example", "payGroup": "cli", "salary": "30000", "salaryPer": "YEAR"}}]}""")
                .ok();

        String started = succeed("payroll", "start", "2024-02", "--pay-group=cli");
        assertThat(started).contains("CALCULATED", "gross 2500.00 EUR");
        String run = started.split(" ")[2];
        assertThat(succeed("payroll", "recalculate", run)).contains("CALCULATED");
        assertThat(succeed("payroll", "finalise", run)).contains("FINALISED");
        assertThat(succeed("payroll", "list", "--pay-group=cli"))
                .hasLineCount(2)
                .contains("FINALISED");
        assertThat(succeed("payroll", "payslips", run)).contains("CLI9", "2500.00");
        assertThat(succeed("payroll", "payslips", run, "CLI9")).contains("SALARY");
    }

    @ParameterizedTest
    @CsvSource({
        "payroll list --user=nobody, did not accept",
        "payroll show 987654, 987654",
        "payroll list --url=nowhere, is not an address",
        "import missing.csv, is not a file"
    })
    void explainsAFailureInOneLine(String line, String reason) throws Exception {
        Outcome outcome = muster(line.split(" "));

        assertThat(outcome.exit()).isOne();
        assertThat(outcome.err()).contains(reason).hasLineCount(1);
    }

    private String succeed(String... arguments) throws Exception {
        Outcome outcome = muster(arguments);
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        return outcome.out();
    }

    private Outcome muster(String... arguments) throws Exception {
        return Distribution.built()
                .run(
                        Map.of("MUSTER_URL", product.url().toString(), "MUSTER_PASSWORD", Product.PASSWORD),
                        List.of(arguments));
    }
}
