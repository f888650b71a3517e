package dev.muster.system.pages;

import dev.muster.system.harness.Browser;
import dev.muster.system.harness.Chromium;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.By;

@ExtendWith({Chromium.class, SharedProduct.class})
class LeaveIT {
    @Test
    void unpaidLeaveRequestedInGermanOnAPhoneReachesTheCalendarAndThePayslip(Browser browser, Rest rest) {
        rest.send("PUT", "pay-groups/phone", "{'currency': 'EUR', 'frequency': 'MONTHLY'}")
                .ok();
        rest.send("PUT", "leave-types/sonder", "{'name': 'Sonderurlaub', 'paid': false}")
                .ok();
        rest.hire("APPROVER", "");
        rest.hire("TRAVELLER", "'manager': 'APPROVER', 'payGroup': 'phone', 'salary': '3000', 'salaryPer': 'MONTH'");
        rest.newAccount("approver", "employee", "APPROVER");
        rest.newAccount("traveller", "employee", "TRAVELLER");

        browser.onAPhone().preferring("de").signIn("traveller").open("/leave/person.xhtml?year=2026");
        browser.choose("type", "sonder")
                .fill("from", "2026-06-10")
                .fill("to", "2026-06-08")
                .click("request")
                .see("vor dem");
        browser.fill("from", "2026-06-08")
                .fill("to", "2026-06-10")
                .click("request")
                .see("Die Abwesenheit wurde beantragt. Arbeitstage: 3.");

        browser.preferring("en")
                .signIn("approver")
                .open("/leave/calendar.xhtml?day=2026-06-01")
                .click("approve");
        browser.until(
                page -> page.findElements(By.cssSelector(".away.APPROVED")).size() == 3);

        rest.pay("phone", "2026-06-01");
        browser.preferring("de")
                .signIn("traveller")
                .open("/payroll/history.xhtml")
                .follow("Juni 2026")
                .see("Unbezahlter Urlaub", "300,00", "2.700,00");
    }

    @Test
    void aChosenLanguageOutlastsTheSessionAndBeatsTheBrowsers(Browser browser, Rest rest) {
        rest.newAccount("polyglot", "hr", null);

        browser.signIn("polyglot")
                .open("/preferences.xhtml")
                .choose("language", "fr")
                .click("save")
                .see("Accueil");

        browser.preferring("es").signIn("polyglot").see("Accueil");
    }
}
