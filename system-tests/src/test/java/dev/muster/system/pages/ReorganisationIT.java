package dev.muster.system.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Browser;
import dev.muster.system.harness.Chromium;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith({Chromium.class, SharedProduct.class})
class ReorganisationIT {
    @Test
    void aReorganisationIsStagedApprovedAndUndone(Browser browser, Rest rest) {
        rest.hire("REORG1", "'salary': '2000', 'salaryPer': 'MONTH'");
        rest.newAccount("second-eyes", "hr", null);
        rest.send("PATCH", "settings", "{'fourEyes': true}").ok();
        try {
            browser.signIn(Product.ADMIN).open("/changes/reorganise.xhtml");
            browser.choose("kind", "NEW_DEPARTMENT")
                    .type("code", "LAB")
                    .type("name", "Laboratory")
                    .click("stage")
                    .see("Create the department Laboratory");
            browser.pick("people", "REORG1")
                    .choose("target", "LAB")
                    .click("stage")
                    .see("Move Example REORG1", "0 → 1", "+€2,000.00");
            browser.choose("kind", "CLOSE")
                    .see("Close a department")
                    .choose("department", "LAB")
                    .click("stage")
                    .see("Mend these", "when it is closed");
            browser.type("reason", "A new laboratory").click("submit").see("Close Laboratory");
            browser.click("2:unstage").until(page -> !browser.text().contains("Mend these"));
            browser.type("reason", "A new laboratory")
                    .click("submit")
                    .see("Awaiting approval", "Someone else must decide");

            browser.signIn("second-eyes")
                    .open("/changes/list.xhtml?status=AWAITING_APPROVAL")
                    .follow("A new laboratory");
            browser.type("comment", "Agreed").click("approve").see("approved and applied", "Agreed");
            assertThat(rest.get("employees/REORG1").ok().getString("department"))
                    .isEqualTo("LAB");
            browser.click("undo").see("Awaiting approval", "Undo of change set");

            browser.signIn(Product.ADMIN)
                    .open("/changes/list.xhtml?status=AWAITING_APPROVAL")
                    .follow("Undo of change set")
                    .click("approve")
                    .see("approved and applied");
            assertThat(rest.get("employees/REORG1").ok().isNull("department")).isTrue();
        } finally {
            rest.send("PATCH", "settings", "{'fourEyes': false}").ok();
        }
    }
}
