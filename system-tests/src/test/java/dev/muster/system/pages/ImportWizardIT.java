package dev.muster.system.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.system.harness.Browser;
import dev.muster.system.harness.Chromium;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public rosters, each imported as a new user would and then undone, because their numbers overlap. */
@ExtendWith({Chromium.class, SharedProduct.class})
class ImportWizardIT {
    private static final Path ROSTERS = Path.of(System.getProperty("muster.sources"), "../shared/data/rosters")
            .normalize();

    /** @param choices an input's id or a column's position from 0, and what is chosen for it */
    @ParameterizedTest
    @CsvSource({
        "oracle-hr-employees.csv, 107, salaryPer=MONTH",
        "HRDataset_v14.csv, 311, salaryPer=YEAR 28=ignore 29=ignore",
        "base-funcionarios.xlsx, 494, salaryPer=MONTH",
        "garden-pracownicy.csv, 9, 0=number 1=firstName 2=lastName 3=title 8=phone 9=birthDate 10=hireDate",
        "employee-sample-data.csv, 0, salaryPer=YEAR"
    })
    void aPublicRosterIsImported(String name, int people, String choices, Browser browser, Rest rest) {
        assumeTrue(Files.isDirectory(ROSTERS), "The public rosters are not beside this checkout");
        upload(browser, ROSTERS.resolve(name));
        for (String choice : choices.split(" ")) {
            String[] sides = choice.split("=");
            browser.choose(sides[0].matches("\\d+") ? "columns:" + sides[0] + ":field" : sides[0], sides[1]);
        }
        browser.click("check").see("as Muster will store");
        if (people == 0) {
            browser.see("Nothing can be imported").click("skipInvalid");
        }
        browser.click("start").see("See the people");

        JsonObject result = rest.get("jobs?limit=1")
                .ok()
                .getJsonArray("items")
                .getJsonObject(0)
                .getJsonObject("result");
        rest.post("change-sets/" + result.get("changeSet") + "/undo").ok();
        assertThat(result.getInt("created")).isBetween(people == 0 ? 800 : people, people == 0 ? 1262 : people);
    }

    @Test
    void aMappingIsSavedAndRejectedRowsAreGivenBack(Browser browser, Rest rest, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("staff.csv"), "ID,Nazwisko,Od\nMAP1,Nowak,2020-01-01\nMAP2,Lis,soon\n");
        upload(browser, file)
                .choose("columns:1:field", "lastName")
                .choose("columns:2:field", "hireDate")
                .type("name", "Polish")
                .click("check")
                .see("Row 3");

        upload(browser, file)
                .choose("mapping", "Polish")
                .until(page -> browser.driver().getPageSource().contains("Delete the mapping"));
        browser.click("check").see("Nowak");
        assertThat(rest.upload("imports/rejected?mapping=Polish", Files.readAllBytes(file))
                        .body())
                .contains("is not a date", "MAP2,Lis,soon")
                .doesNotContain("MAP1");
    }

    private static Browser upload(Browser browser, Path file) {
        return browser.signIn(Product.ADMIN)
                .open("/import.xhtml")
                .type("file", file.toString())
                .click("upload")
                .see("What each column holds");
    }
}
