package dev.muster.ejb.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordsTest {
    @Test
    void aHashIsSaltedAndMatchesOnlyItsPassword() {
        String hash = Passwords.hash("correct horse");

        assertThat(hash).isNotEqualTo(Passwords.hash("correct horse")).doesNotContain("horse");
        assertThat(Passwords.matches("correct horse", hash)).isTrue();
        assertThat(Passwords.matches("correct horsE", hash)).isFalse();
        assertThat(Passwords.matches("correct horse", Passwords.MATCHES_NOTHING))
                .isFalse();
    }
}
