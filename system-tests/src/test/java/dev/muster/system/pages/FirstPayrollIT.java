package dev.muster.system.pages;

import dev.muster.system.harness.Browser;
import dev.muster.system.harness.Chromium;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith({Chromium.class, SharedProduct.class})
class FirstPayrollIT {
    @Test
    void someoneIsRegisteredARosterImportedAndBothArePaid(Browser browser, Rest rest, @TempDir Path folder)
            throws IOException {
        rest.send("PUT", "pay-groups/first", "{\"currency\": \"GBP\", \"frequency\": \"MONTHLY\"}")
                .ok();
        browser.signIn(Product.ADMIN).open("/people/register.xhtml");
        browser.type("email", "not an address\t").see("This is not an e-mail address");
        browser.type("email", "")
                .type("lastName", "<b>Bold</b>")
                .fill("effective", "2026-01-01")
                .type("salary", "2,500.50")
                .choose("salaryPer", "MONTH")
                .choose("payGroup", "first")
                .click("save")
                .see("Registered", "<b>Bold</b>");

        Path roster = Files.writeString(
                folder.resolve("staff.csv"), "Employee ID,Full name,Start date,Salary\nF1,Ada One,2026-01-05,1000\n");
        browser.open("/import.xhtml")
                .type("file", roster.toString())
                .click("upload")
                .see("What each column holds");
        browser.choose("salaryPer", "MONTH")
                .choose("payGroup", "first")
                .click("check")
                .see("Ada", "1,000.00");
        browser.click("start").see("Done", "See the people");

        browser.open("/payroll/start.xhtml?payGroup=first")
                .fill("periodStart", "2026-06-01")
                .click("start")
                .see("£3,500.50");
        browser.click("finalise").see("The run is finalised");
    }
}
