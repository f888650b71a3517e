package dev.muster.ejb.imports;

import static dev.muster.ejb.history.Story.department;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.update;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.problem.Problem;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.imports.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RosterFormsTest {
    static List<Path> same() throws IOException {
        return Rosters.filesIn("same");
    }

    static List<Path> refused() throws IOException {
        return Rosters.filesIn("refused");
    }

    @ParameterizedTest
    @MethodSource("same")
    void everyFormGivesTheSamePeople(Path file) throws IOException {
        assertThat(Rosters.changes(Files.readAllBytes(file)))
                .containsExactlyInAnyOrder(
                        department("Sales", "2020-03-25", "name", "Sales"),
                        department("Finance", "2019-01-07", "name", "Finance"),
                        hire(
                                "007",
                                "2020-03-25",
                                "firstName",
                                "Zoë",
                                "lastName",
                                "Müller",
                                "birthDate",
                                "1961-11-04",
                                "salary",
                                "3250.50",
                                "salaryPer",
                                "MONTH",
                                "department",
                                "Sales",
                                "manager",
                                "012"),
                        hire(
                                "012",
                                "2019-01-07",
                                "firstName",
                                "José",
                                "lastName",
                                "de la Peña",
                                "birthDate",
                                "1985-06-30",
                                "salary",
                                "12000.00",
                                "salaryPer",
                                "MONTH",
                                "department",
                                "Finance"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void aFileIsRefusedForTheReasonInItsName(Path file) throws IOException {
        assertThat(Rosters.errors(Files.readAllBytes(file)))
                .extracting(Problem::code)
                .contains("imports." + file.getFileName().toString().replaceFirst("\\..*", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Søren Großmann François Núñez O’Brien",
        "windows-1250, Łukasz Wójcik Wałęsa",
        "windows-1250, Dvořák Černý",
        "windows-1251, Иванов Наталья Щукин",
        "windows-1253, Παπαδόπουλος Ελένη Γιώργος",
        "windows-1254, Işık Çağlar Şükrü Öztürk",
        "IBM850, Müller Jürgen Weiß"
    })
    void aCodePageIsKnownByItsNames(String encoding, String names) {
        String text = Arrays.stream(names.split(" "))
                .map(name -> name + ",2020-01-01\n")
                .collect(Collectors.joining("", "Last name,Hire date\n", ""));

        assertThat(Rosters.changes(text.getBytes(Charset.forName(encoding))))
                .extracting(change -> change.set().text("lastName"))
                .containsExactly(names.split(" "));
    }

    @Test
    void importingAgainTouchesOnlyWhatDiffersInTheColumnsPresent() {
        var story = new Story();
        story.record(
                hire("A", "2020-01-01", "title", "Clerk", "location", "Lyon"),
                hire("B", "2020-01-01", "title", "Lead"));

        assertThat(Rosters.changes("ID,Job title\nA,Planner\nB,Lead\n".getBytes(UTF_8), story.now()))
                .containsExactly(update("A", Rosters.TODAY.toString(), "title", "Planner"));
    }

    @Test
    void tooManyRowsAreRefused() {
        assertThat(Rosters.errors(("ID,Last name\n" + "1,A\n".repeat(Table.MAX_ROWS + 1)).getBytes(UTF_8)))
                .extracting(Problem::code)
                .containsExactly("imports.tooManyRows");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            for (String part : List.of("[Content_Types].xml", "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml")) {
                zip.putNextEntry(new ZipEntry(part));
            }
            for (int megabytes = 0; megabytes < 101; megabytes++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThat(Rosters.errors(packed.toByteArray()))
                .extracting(Problem::code)
                .containsExactly("imports.unpacksTooLarge");
    }
}
