package dev.muster.ejb.installation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SecretsTest {
    @Test
    void secretsAreMaskedByNameAndInsideUrls() {
        assertThat(Secrets.mask("javax.net.ssl.keyStorePassword", "hunter2")).doesNotContain("hunter2");
        assertThat(Secrets.mask("url", "jdbc:postgresql://db/muster?user=m&password=hunter2&ssl=true"))
                .doesNotContain("hunter2")
                .contains("ssl=true");
        assertThat(Secrets.mask("proxy", "http://me:hunter2@proxy")).isEqualTo("http://me:••••••@proxy");
        assertThat(Secrets.mask("java.version", "17")).isEqualTo("17");
    }
}
