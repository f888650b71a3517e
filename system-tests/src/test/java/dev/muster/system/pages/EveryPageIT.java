package dev.muster.system.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.selenium.AxeBuilder;
import dev.muster.system.harness.Browser;
import dev.muster.system.harness.Chromium;
import dev.muster.system.harness.Folders;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Waiting;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openqa.selenium.By;

/**
 * Follows the demo's links until it has seen every page, at phone width, in the language with the longest words.
 */
@ExtendWith(Chromium.class)
@Execution(ExecutionMode.CONCURRENT)
class EveryPageIT {
    /** Only a form leads to these. */
    private static final List<String> UNLINKED = List.of(
            "/setup.xhtml",
            "/people/erase.xhtml?number=00030",
            "/changes/reorganise.xhtml",
            "/payroll/start.xhtml",
            "/payroll/payslips.xhtml?id=1");

    private final SoftAssertions findings = new SoftAssertions();
    private final Set<String> seen = new HashSet<>();

    @Test
    void everyPageFitsAPhoneAndHasNoSeriousBarrier() throws IOException {
        try (Product demo = Product.start(Folders.empty("pages"), "--demo");
                Browser browser = new Browser(demo.url())) {
            browser.onAPhone().preferring("de");
            inspect(browser, "/sign-in.xhtml");
            walk(browser.signIn(Product.ADMIN), UNLINKED);
            walk(browser.signIn("manager"), List.of());

            for (String role : List.of("hr", "payroll", "auditor", "employee")) {
                findings.assertThat(deadEnds(browser.signIn(role)))
                        .as("Links offered to %s", role)
                        .isEmpty();
            }
            findings.assertThat(demo.warnings()).isEmpty();
        }
        findings.assertThat(seen).containsAll(pages());
        findings.assertAll();
    }

    private void walk(Browser browser, List<String> further) {
        Deque<String> links = new ArrayDeque<>(List.of("/index.xhtml"));
        links.addAll(further);
        seen.remove("/index.xhtml");
        while (!links.isEmpty()) {
            String link = links.remove();
            if (!seen.contains(URI.create(link).getPath())) {
                inspect(browser, link);
                ((List<?>)
                                browser.driver()
                                        .executeScript(
                                                "return [...document.querySelectorAll('a[href*=\".xhtml\"]')].map(a => a.href)"))
                        .forEach(found -> links.add((String) found));
            }
        }
    }

    /** Only fetches, which is much quicker than showing each page. */
    private static List<?> deadEnds(Browser browser) {
        browser.driver().manage().timeouts().scriptTimeout(Waiting.PATIENCE);
        return (List<?>)
                browser.driver()
                        .executeScript(
                                """
                const links = new Map([['/index.xhtml', location.origin + '/index.xhtml']]);
                const dead = [];
                for (const link of links.values()) {
                  const reply = await fetch(link);
                  reply.ok || dead.push(reply.status + ' ' + link);
                  new DOMParser().parseFromString(await reply.text(), 'text/html').querySelectorAll('a[href*=".xhtml"]')
                    .forEach(a => links.has(a.pathname) || links.set(a.pathname, a.href));
                }
                return dead;""");
    }

    private void inspect(Browser browser, String link) {
        String page = URI.create(link).getPath();
        seen.add(page);
        // The API's browser is a library's own page.
        if (page.equals("/rest.xhtml")) {
            return;
        }
        browser.open(link);
        findings.assertThat(browser.driver().findElements(By.cssSelector("script[src*='muster.js']")))
                .as("%s is no error page", link)
                .isNotEmpty();
        findings.assertThat(browser.text()).as(link).doesNotContain("???").doesNotContainPattern("\\{\\d}");
        findings.assertThat(
                        browser.driver().executeScript("return document.documentElement.scrollWidth - innerWidth <= 0"))
                .as("%s fits", link)
                .isEqualTo(true);
        findings.assertThat(barriers(browser, new AxeBuilder())).as(link).isEmpty();
        browser.driver()
                .executeScript(
                        "document.documentElement.dataset.theme = 'dark'; document.getAnimations().forEach(each => each.finish())");
        findings.assertThat(barriers(browser, new AxeBuilder().withOnlyRules(List.of("color-contrast"))))
                .as("%s in the dark", link)
                .isEmpty();
    }

    private static List<String> barriers(Browser browser, AxeBuilder axe) {
        var results = axe.setLegacyMode(true).analyze(browser.driver());
        assertThat(results.isErrored()).as(results.getErrorMessage()).isFalse();
        return results.getViolations().stream()
                .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                .map(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
                .toList();
    }

    private static List<String> pages() throws IOException {
        Path root = Path.of(System.getProperty("muster.sources"), "web/src/main/webapp");
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> "/" + root.relativize(file))
                    .filter(page -> page.endsWith(".xhtml") && !page.startsWith("/WEB-INF"))
                    .toList();
        }
    }
}
