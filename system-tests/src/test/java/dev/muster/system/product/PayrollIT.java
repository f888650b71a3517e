package dev.muster.system.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedProduct.class)
class PayrollIT {
    private final Rest rest;

    PayrollIT(Rest rest) {
        this.rest = rest;
    }

    @Test
    void badDataBlocksARunUntilThePersonIsDeferredAndTheyArePaidLater() {
        group("defer", "'currency': 'GBP', 'rules': 'uk'");
        hire("DEFER1", "defer", "");
        String april = rest.calculate("defer", "'periodStart': '2026-04-01'");

        assertThat(rest.post(april + "/finalise").body()).contains("DEFER1");
        rest.awaitJob(rest.send("PUT", april + "/deferrals/DEFER1", ""));
        rest.post(april + "/finalise").ok();
        rest.update("DEFER1", "2026-05-01", "'tax': {'code': '1257L'}");
        assertThat(figure(rest.pay("defer", "2026-05-01"), "gross")).isEqualTo("6000.00");
    }

    @Test
    void anInputInTwoOpenRunsIsPaidOnce() {
        group("once", "'currency': 'EUR'");
        hire("ONCE1", "once", "");
        rest.post("pay-inputs", "{'employee': 'ONCE1', 'element': 'BONUS', 'amount': '500', 'date': '2026-01-10'}")
                .ok();
        String regular = rest.calculate("once", "'periodStart': '2026-01-01'");
        String offCycle = rest.calculate("once", "'kind': 'OFF_CYCLE', 'payDate': '2026-01-15'");

        rest.post(offCycle + "/finalise").ok();
        assertThat(rest.post(regular + "/finalise").status()).isEqualTo(409);
        rest.awaitJob(rest.post(regular + "/recalculate"));
        rest.update("ONCE1", "2026-01-01", "'title': 'Nothing to do with pay'");
        assertThat(rest.post(regular + "/finalise").ok().getString("gross")).isEqualTo("3000.00");
    }

    @Test
    void aReversalTakesARunBackAndTheNextPaysItAgain() {
        group("reverse", "'currency': 'EUR'");
        hire("REVERSE1", "reverse", "");
        rest.post("pay-inputs", "{'employee': 'REVERSE1', 'element': 'BONUS', 'amount': '500', 'date': '2026-01-10'}")
                .ok();
        String january = rest.pay("reverse", "2026-01-01");
        String reversal = rest.calculated(rest.post(january + "/reverse"));

        assertThat(rest.post(reversal + "/finalise").ok().getString("net")).isEqualTo("-3500.00");
        assertThat(rest.get(january + "/bank-file?format=csv").status()).isEqualTo(409);
        assertThat(rest.get(rest.pay("reverse", "2026-02-01") + "/payslips/REVERSE1")
                        .ok()
                        .getJsonObject("ytd")
                        .getString("gross"))
                .isEqualTo("6500.00");
    }

    @Test
    void filesGiveHoursAndOpeningBalancesButNeverTwice() {
        group("hours", "'currency': 'USD', 'rules': 'us-federal'");
        rest.hire("HOURS1", "'payGroup': 'hours', 'salary': '100', 'salaryPer': 'HOUR'");
        byte[] hours = "Employee number;Date;Hours;Bonus\nHOURS1;15.06.2026;7,5;250,00\n".getBytes(UTF_8);
        rest.upload("pay-inputs/batches", hours).ok();
        rest.upload("pay-inputs/batches?opening=true&date=2026-05-31", "ID,Gross\nHOURS1,184000\n".getBytes(UTF_8))
                .ok();

        assertThat(rest.upload("pay-inputs/batches", hours).status()).isEqualTo(409);
        String june = rest.pay("hours", "2026-06-01");
        assertThat(rest.get(june + "/register").body()).contains("Social Security", ",1000.00,", ",31.00,");
        assertThat(rest.get("pay-groups/hours/years/2026").body()).contains("185000.00");
        rest.update("HOURS1", "2026-06-01", "'salary': '110'");
        assertThat(figure(rest.calculate("hours", "'kind': 'CORRECTION', 'payDate': '2026-07-02'"), "gross"))
                .isEqualTo("75.00");
    }

    @Test
    void aBackDatedAssignmentAndAMoveBetweenGroupsAreBackPaid() {
        group("left", "'currency': 'EUR'");
        group("joined", "'currency': 'EUR'");
        hire("MOVE1", "left", "");
        rest.pay("left", "2026-06-01");
        rest.pay("joined", "2026-06-01");
        rest.update("MOVE1", "2026-06-21", "'payGroup': 'joined'");
        rest.send(
                        "PUT",
                        "pay-elements/CAR",
                        "{'effective': '2026-01-01', 'name': 'Car', 'kind': 'EARNING', 'method': 'FIXED', 'figure': '300'}")
                .ok();
        rest.post("pay-assignments", "{'element': 'CAR', 'payGroup': 'joined', 'from': '2026-06-01'}")
                .ok();

        assertThat(figure(rest.pay("left", "2026-07-01"), "gross")).isEqualTo("-1000.00");
        String july = rest.pay("joined", "2026-07-01");
        assertThat(List.of(figure(july, "gross"), figure(july, "net"))).containsExactly("4400.00", "3400.00");
    }

    @Test
    void aBankFileNamesWhomItCannotPayAndStaysTheSame() {
        String payer = "'currency': 'EUR', 'payer': {'name': '%s', 'iban': 'GB82 WEST 1234 5698 7654 32'}";
        group("bank", payer.formatted("First"));
        hire("BANK1", "bank", ", 'iban': 'DE89370400440532013000'");
        hire("BANK2", "bank", "");
        String run = rest.pay("bank", "2026-06-01");

        assertThat(rest.get(run + "/bank-file?format=sepa").body())
                .contains("BANK2", "3000.00")
                .doesNotContain("<Document");
        String file =
                rest.get(run + "/bank-file?format=sepa&omitUnpayable=true").body();
        group("bank", payer.formatted("Second"));
        rest.update("BANK1", "2024-01-01", "'iban': null");
        assertThat(rest.get(run + "/bank-file?format=sepa&omitUnpayable=true").body())
                .isEqualTo(file)
                .contains("DE89");
        String bundle =
                rest.awaitJob(rest.post(run + "/pdfs")).getJsonObject("result").getString("bundle");
        assertThat(rest.get("pay-runs/pdfs/" + bundle).body()).contains("2026-06-30-BANK1.pdf", "2026-06-30-BANK2.pdf");
    }

    @Test
    void anOperatorAddsATaxYear() {
        String question =
                "{'rules': 'uk', 'payDate': '2040-04-30', 'frequency': 'MONTHLY', 'gross': '1000', 'tax': {'code': 'br'}}";
        assertThat(rest.post("calculator", question).status()).isEqualTo(422);

        rest.send(
                        "PUT",
                        "tax-years/uk/2040",
                        rest.get("tax-years/uk/2026").body().replace("\"percent\": 20", "\"percent\": 25"))
                .ok();

        assertThat(rest.post("calculator", question).ok().getString("net")).isEqualTo("750.00");
    }

    @Test
    void withFourEyesSomeoneElseFinalises() {
        group("eyes", "'currency': 'EUR'");
        String run = rest.calculate("eyes", "'periodStart': '2026-01-01'");
        rest.send("PATCH", "settings", "{'fourEyes': true}").ok();
        try {
            assertThat(rest.post(run + "/finalise").status()).isEqualTo(403);
            rest.newAccount("finaliser", "payroll", null)
                    .post(run + "/finalise")
                    .ok();
        } finally {
            rest.send("PATCH", "settings", "{'fourEyes': false}").ok();
        }
    }

    private void group(String code, String fields) {
        rest.send("PUT", "pay-groups/" + code, "{'frequency': 'MONTHLY', %s}", fields)
                .ok();
    }

    private void hire(String number, String group, String more) {
        rest.hire(number, "'payGroup': '" + group + "', 'salary': '3000', 'salaryPer': 'MONTH'" + more);
    }

    private String figure(String run, String name) {
        return rest.get(run).ok().getString(name);
    }
}
