package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedProduct.class)
class AccountsIT {
    @Test
    void aTokenWorksUntilItIsRevokedOrItsAccountDisabled(Rest rest) {
        Rest owner = rest.newAccount("token-owner", "hr", null);
        Rest revoked = bearer(rest, owner.newToken());
        Rest kept = bearer(rest, owner.newToken());

        owner.send(
                "DELETE",
                "account/tokens/"
                        + revoked.get("account/tokens")
                                .ok()
                                .getJsonArray("items")
                                .getJsonObject(0)
                                .get("id"),
                "");
        assertThat(List.of(revoked.get("account").status(), kept.get("account").status()))
                .containsExactly(401, 200);
        rest.send("PUT", "users/token-owner", "{'roles': ['hr'], 'disabled': true}")
                .ok();
        assertThat(kept.get("account").status()).isEqualTo(401);
    }

    @Test
    void withTwoFactorsThePasswordOpensNoApiAndARecoveryCodeWorksOnce(Rest rest) throws GeneralSecurityException {
        Rest owner = rest.newAccount("two-factors", "employee", null);
        Rest program = bearer(rest, owner.newToken());
        String proof = "{'password': '" + Product.PASSWORD + "', 'code': '%s'}";
        String code = codeOf(owner.post("account/two-factor").ok().getString("secret"));
        String recovery = owner.post("account/two-factor/confirm", proof, code)
                .ok()
                .getJsonArray("codes")
                .getString(0);

        assertThat(owner.get("account").status()).isEqualTo(401);
        assertThat(program.post("account/two-factor/disable", proof, code).status())
                .isEqualTo(422);
        assertThat(program.post("account/two-factor/disable", proof, recovery).status())
                .isEqualTo(204);
        owner.get("account").ok();
    }

    @Test
    void guessingIsThrottled(Rest rest) {
        Rest owner = rest.newAccount("guessed", "employee", null);
        Rest program = bearer(rest, owner.newToken());

        assertThat(IntStream.range(0, 11).map(guess -> rest.as("guessed", "guess " + guess)
                        .get("account")
                        .status()))
                .startsWith(401)
                .endsWith(429);
        assertThat(List.of(owner.get("account").status(), program.get("account").status()))
                .containsExactly(429, 200);
    }

    @Test
    void aLeaverKeepsOnlyTheirPayslipsUntilTheyAreErased(Rest rest) {
        rest.send("PUT", "pay-groups/erased", "{'currency': 'EUR', 'frequency': 'MONTHLY'}")
                .ok();
        JsonObject hired = rest.hire(
                "ERASE1",
                "'firstName': 'Zebedee', 'email': 'zebedee@example.com', 'iban': 'DE89370400440532013000', 'payGroup': 'erased', 'salary': '1000', 'salaryPer': 'MONTH'");
        String run = rest.pay("erased", "2025-01-01");
        Rest leaver = rest.newAccount("zebedee", "hr", "ERASE1");
        assertThat(leaver.get("employees/ERASE1/personal-data").body()).contains("zebedee@example.com", "payslips");
        assertThat(rest.send("DELETE", "employees/ERASE1/personal-data", "").status())
                .isEqualTo(409);
        leaver.post("employees/ERASE1/termination", "{'lastDay': '2025-01-31', 'reason': 'Zebedee moves away'}")
                .ok();

        assertThat(List.of(
                        leaver.get("employees").status(),
                        leaver.get("change-sets").status(),
                        leaver.get(run + "/payslips/ERASE1").status()))
                .containsExactly(403, 403, 200);
        assertThat(rest.send("DELETE", "employees/ERASE1/personal-data", "").status())
                .isEqualTo(204);
        assertThat(List.of(
                        "employees/ERASE1?knownAt=" + hired.getString("recordedAt"),
                        "employees?q=zebedee&leavers=true",
                        "employees/ERASE1/personal-data",
                        "audit/export",
                        "change-sets",
                        "users",
                        run + "/review"))
                .allSatisfy(route -> assertThat(rest.get(route).body())
                        .doesNotContainIgnoringCase("zebedee")
                        .doesNotContain("Example ERASE1"));
        assertThat(rest.get(run + "/payslips/ERASE1").body())
                .contains("1000.00")
                .doesNotContain("DE89");
        assertThat(rest.get(rest.pay("erased", "2025-02-01")).ok().getInt("payslips"))
                .isZero();
    }

    @Test
    void metricsAndTheAccessLogNameRoutesAndNeverPeople(Rest rest, Product product) throws IOException {
        rest.get("employees/SECRET1");

        assertThat(rest.get("metrics").body())
                .contains("route=\"/api/v1/employees/{number}\"")
                .doesNotContain("SECRET1");
        assertThat(Files.readString(product.data().resolve("logs/access-0.log")))
                .contains("GET /api/v1/employees/{number} 404")
                .doesNotContain("SECRET1");
    }

    private static Rest bearer(Rest rest, String token) {
        return rest.anonymous().withHeader("Authorization", "Bearer " + token);
    }

    /** RFC 6238, worked out apart from the product's library. */
    private static String codeOf(String secret) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA1");
        mac.init(new SecretKeySpec(new Base32().decode(secret), "HmacSHA1"));
        byte[] hash = mac.doFinal(ByteBuffer.allocate(8)
                .putLong(Instant.now().getEpochSecond() / 30)
                .array());
        return "%06d".formatted((ByteBuffer.wrap(hash).getInt(hash[19] & 15) & Integer.MAX_VALUE) % 1_000_000);
    }
}
