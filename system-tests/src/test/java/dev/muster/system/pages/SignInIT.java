package dev.muster.system.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Browser;
import dev.muster.system.harness.Chromium;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Cookie;

@ExtendWith({Chromium.class, SharedProduct.class})
class SignInIT {
    @Test
    void signingInLeadsToThePageAskedForUnderANewSession(Browser browser) {
        browser.open("/departments/tree.xhtml?q=x")
                .type("username", Product.ADMIN)
                .type("password", "wrong")
                .click("sign-in")
                .see("do not match");
        browser.driver().manage().addCookie(new Cookie("MUSTER_SESSION", "planted"));
        browser.type("password", Product.PASSWORD).click("sign-in").see("Departments");

        Cookie session = browser.driver().manage().getCookieNamed("MUSTER_SESSION");
        assertThat(browser.driver().getCurrentUrl()).endsWith("/departments/tree.xhtml?q=x");
        assertThat(session.getValue()).isNotEqualTo("planted");
        assertThat(session.isHttpOnly()).isTrue();
        assertThat(session.getSameSite()).isEqualTo("Lax");

        browser.open("/people/profile.xhtml?number=nobody").see("Not found");
        assertThat(browser.driver().getPageSource()).doesNotContain("Exception", "dev.muster");
        browser.open("/people/directory.xhtml").click("sign-out").see("You have signed out");
        browser.open("/people/directory.xhtml").see("Username");
    }

    @Test
    void aPostWithoutTheFormsTokenIsRefused(Browser browser) {
        browser.signIn(Product.ADMIN).open("/people/directory.xhtml");
        browser.driver()
                .executeScript("document.querySelectorAll('[name=formToken]').forEach(input => input.remove())");

        browser.click("sign-out").see("Not allowed");
        browser.open("/people/directory.xhtml").see("Signed in as admin");
    }

    @Test
    void whatWasTypedOutlastsTheSessionAndADoubleClickSavesItOnce(Browser browser, Rest rest) {
        browser.signIn(Product.ADMIN).open("/people/register.xhtml").type("lastName", "Outlasting");
        browser.driver().manage().deleteCookieNamed("MUSTER_SESSION");
        // The field's own check may meet the ended session first, and the button is then gone.
        browser.driver().executeScript("document.querySelector('[id$=\":save\"]')?.click()");
        browser.type("username", Product.ADMIN)
                .type("password", Product.PASSWORD)
                .click("sign-in")
                .see("back in the form");
        assertThat(rest.get("employees?q=Outlasting").ok().getInt("total")).isZero();
        browser.driver()
                .executeScript("const save = document.querySelector('[id$=\":save\"]'); save.click(); save.click()");
        browser.see("Registered", "Outlasting");
        assertThat(rest.get("employees?q=Outlasting").ok().getInt("total")).isOne();
    }
}
