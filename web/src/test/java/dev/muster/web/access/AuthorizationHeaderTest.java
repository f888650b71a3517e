package dev.muster.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class AuthorizationHeaderTest {

    @Test
    void aBasicPasswordMayHoldColonsAndAnyScript() {
        var credential = (UsernamePasswordCredential)
                AuthorizationHeader.parse("basic " + encoded("zoë:a:ключ")).orElseThrow();

        assertThat(credential.getCaller()).isEqualTo("zoë");
        assertThat(credential.getPasswordAsString()).isEqualTo("a:ключ");
    }

    @Test
    void aBearerTokenIsPassedOnAsItIs() {
        assertThat(AuthorizationHeader.parse("Bearer abc.def")).contains(new AccountStore.Token("abc.def"));
    }

    @Test
    void anythingElseIsNoCredential() {
        assertThat(Arrays.asList(null, "", "Basic", "Basic ???", "Basic " + encoded("no colon"), "Digest abc"))
                .allSatisfy(
                        header -> assertThat(AuthorizationHeader.parse(header)).isEmpty());
    }

    private static String encoded(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
