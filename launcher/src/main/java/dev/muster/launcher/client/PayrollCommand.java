package dev.muster.launcher.client;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The steps of a pay run, on a running server. */
@Command(name = "payroll")
public final class PayrollCommand {
    private static final String RUNS = "pay-runs";

    @Spec
    private CommandSpec spec;

    PayrollCommand() {}

    @Command(name = "start")
    int start(
            @Parameters(paramLabel = "PERIOD", descriptionKey = "period", converter = PeriodStart.class)
                    LocalDate periodStart,
            @Option(names = "--pay-group", paramLabel = "CODE", defaultValue = "default") String payGroup,
            @Option(names = "--pay-date", paramLabel = "DATE") @Nullable LocalDate payDate,
            @Mixin Connection connection)
            throws InterruptedException {
        JsonObjectBuilder request =
                Api.JSON.createObjectBuilder().add("payGroup", payGroup).add("periodStart", periodStart.toString());
        if (payDate != null) {
            request.add("payDate", payDate.toString());
        }
        Api api = connection.open();
        JsonObject started = api.send("POST", Route.of(RUNS), request.build());
        return awaitCalculation(api, started.getJsonNumber("id").longValue(), started);
    }

    @Command(name = "off-cycle")
    int offCycle(
            @Parameters(paramLabel = "PAY_DATE", descriptionKey = "pay-day") LocalDate payDate,
            @Option(names = "--pay-group", paramLabel = "CODE", defaultValue = "default") String payGroup,
            @Option(names = "--back-pay", fallbackValue = "true") boolean backPay,
            @Mixin Connection connection)
            throws InterruptedException {
        Api api = connection.open();
        JsonObject started = api.send(
                "POST",
                Route.of(RUNS),
                Api.JSON
                        .createObjectBuilder()
                        .add("payGroup", payGroup)
                        .add("kind", backPay ? "CORRECTION" : "OFF_CYCLE")
                        .add("payDate", payDate.toString())
                        .build());
        return awaitCalculation(api, started.getJsonNumber("id").longValue(), started);
    }

    @Command(name = "bank-file")
    void bankFile(
            @Parameters(index = "0", paramLabel = "RUN", descriptionKey = "run") long run,
            @Parameters(index = "1", paramLabel = "FILE", descriptionKey = "target") Path file,
            @Option(names = "--format", paramLabel = "FORMAT", required = true) String format,
            @Option(names = "--omit-unpayable", fallbackValue = "true") boolean omitUnpayable,
            @Mixin Connection connection) {
        connection
                .open()
                .download(
                        Route.of(RUNS, run, "bank-file").with("format", format).with("omitUnpayable", omitUnpayable),
                        file);
    }

    @Command(name = "list")
    void list(
            @Option(names = "--pay-group", paramLabel = "CODE") @Nullable String payGroup,
            @Mixin Connection connection) {
        List<JsonObject> runs = connection.open().all(Route.of(RUNS).with("payGroup", payGroup));
        Table.print(out(), runs, "id", "payGroup", "periodStart", "status", "payslips", "currency", "gross", "net");
    }

    @Command(name = "show")
    void show(@Parameters(paramLabel = "RUN", descriptionKey = "run") long run, @Mixin Connection connection) {
        describe(connection.open().get(Route.of(RUNS, run)));
    }

    @Command(name = "recalculate")
    int recalculate(@Parameters(paramLabel = "RUN", descriptionKey = "run") long run, @Mixin Connection connection)
            throws InterruptedException {
        Api api = connection.open();
        return awaitCalculation(api, run, api.post(Route.of(RUNS, run, "recalculate")));
    }

    @Command(name = "finalise")
    void finalise(@Parameters(paramLabel = "RUN", descriptionKey = "run") long run, @Mixin Connection connection) {
        describe(connection.open().post(Route.of(RUNS, run, "finalise")));
    }

    @Command(name = "payslips")
    void payslips(
            @Parameters(index = "0", paramLabel = "RUN", descriptionKey = "run") long run,
            @Parameters(index = "1", arity = "0..1", paramLabel = "EMPLOYEE", descriptionKey = "employee") @Nullable
                    String employee,
            @Mixin Connection connection) {
        Api api = connection.open();
        if (employee == null) {
            Table.print(
                    out(), api.all(Route.of(RUNS, run, "payslips")), "employee", "name", "department", "gross", "net");
            return;
        }
        JsonObject payslip = api.get(Route.of(RUNS, run, "payslips", employee));
        out().println(Answers.sentence("payroll.payslip", payslip, "name", "employee", "gross", "net", "currency"));
        Table.print(out(), Answers.list(payslip, "lines"), "element", "period", "amount");
    }

    private int awaitCalculation(Api api, long id, JsonObject started) throws InterruptedException {
        Progress.follow(api, started, spec.commandLine().getErr());
        JsonObject run = api.get(Route.of(RUNS, id));
        describe(run);
        return Answers.list(run, "errors").isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void describe(JsonObject run) {
        out().println(Answers.sentence(
                "payroll.run", run, "id", "payGroup", "periodStart", "periodEnd", "payDate", "status"));
        out().println(Answers.sentence("payroll.totals", run, "payslips", "gross", "net", "currency"));
        PrintWriter err = spec.commandLine().getErr();
        Answers.problems(run, "warnings").forEach(err::println);
        Answers.problems(run, "errors").forEach(err::println);
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
