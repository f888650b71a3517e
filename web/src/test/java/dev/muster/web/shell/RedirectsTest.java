package dev.muster.web.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RedirectsTest {

    @Test
    void aPathOnThisSiteIsKeptWithItsQuery() {
        assertThat(Redirects.onThisSite("/people/directory.xhtml?q=a%20b&leavers=on"))
                .contains("/people/directory.xhtml?q=a%20b&leavers=on");
        assertThat(Redirects.onThisSite("/")).contains("/");
    }

    @Test
    void nothingThatABrowserCouldReadAsAnotherSiteIsKept() {
        assertThat(List.of(
                        "https://other.invalid/",
                        "//other.invalid",
                        "/\\other.invalid",
                        "/\t/other.invalid",
                        "/a\r\nLocation: b",
                        "other.invalid",
                        ""))
                .allSatisfy(address -> assertThat(Redirects.onThisSite(address)).isEmpty());
    }
}
