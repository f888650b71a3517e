package dev.muster.ejb.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.exports.SheetFormat;
import dev.muster.common.imports.ImportResult;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.exports.Sheet;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.people.EmployeeViews;
import dev.muster.ejb.people.RosterSheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RosterPropertiesTest {
    private static final List<String> DATE_FORMS = List.of(
            "uuuu-MM-dd",
            "d/M/uuuu",
            "M/d/uuuu",
            "dd.MM.uuuu",
            "d MMMM uuuu",
            "MMM d, uuuu",
            "dd-MMM-uu",
            "uuuu/MM/dd '08:30'",
            "MM/dd/uu");
    private static final List<Locale> LOCALES = Stream.of("en-US", "de-DE", "fr-FR", "es-ES", "pt-BR", "de-CH")
            .map(Locale::forLanguageTag)
            .toList();
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "+44",
            "-",
            "@home",
            "'=x",
            "N/A",
            "a \"b\", c; d",
            "two  spaces",
            "Total",
            "null",
            "0012",
            "Ωμέγα",
            "1e5");

    @Property(tries = 300, seed = "4")
    void datesAndAmountsAreReadRightOrAskedAbout(@ForAll long seed) {
        var random = new Random(seed);
        Locale locale = pick(LOCALES, random);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(pick(DATE_FORMS, random), locale);
        NumberFormat amounts = random.nextBoolean()
                ? NumberFormat.getCurrencyInstance(locale)
                : NumberFormat.getNumberInstance(locale);
        List<String> meant = new ArrayList<>();
        var text = new StringBuilder("ID;Last name;Hire date;Annual salary\n");
        for (int row = 1 + random.nextInt(4); row > 0; row--) {
            LocalDate day = Rosters.TODAY.minusDays(random.nextInt(15_000));
            BigDecimal salary = BigDecimal.valueOf(random.nextInt(2_000_000) * (random.nextBoolean() ? 100L : 1L), 2);
            meant.add(day + " " + salary);
            text.append(row + ";Example;" + dates.format(day) + ";" + amounts.format(salary) + "\n");
        }

        ImportPlan plan = Rosters.plan(text.toString().getBytes(UTF_8), new Story().now());

        assertThat(plan.errors()).as(text.toString()).allMatch(problem -> problem.code()
                .startsWith("imports.ask"));
        assertThat(plan.proposal().changes().stream()
                        .map(NumberedChange::change)
                        .map(hire -> hire.effective() + " " + hire.set().text("salary")))
                .as(text.toString())
                .isEqualTo(plan.errors().isEmpty() ? meant : List.of());
    }

    @Property(tries = 600, seed = "5")
    void aDamagedFileIsReadOrRefusedAndNeverCrashes(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        byte[] content = Files.readAllBytes(pick(Rosters.filesIn("same"), random));
        byte[] damaged = content[0] == 'P' && content[1] == 'K' && random.nextBoolean()
                ? damageInside(content, random)
                : damage(content, random);

        assertThat(Rosters.errors(damaged)).allSatisfy(problem -> assertThat(problem.message(Locale.ENGLISH))
                .isNotBlank());
    }

    @Property(tries = 100, seed = "6")
    void importingAnExportChangesNothing(@ForAll long seed, @ForAll SheetFormat format) {
        var random = new Random(seed);
        var story = new Story();
        story.record(Story.department("D", "2000-01-01", "name", pick(AWKWARD, random)));
        for (int person = 0; person < 4; person++) {
            story.record(Story.hire(
                    "00" + person,
                    "2020-03-04",
                    "lastName",
                    pick(AWKWARD, random),
                    "title",
                    pick(AWKWARD, random),
                    "department",
                    "D",
                    "manager",
                    person == 0 ? null : "000",
                    "phone",
                    "+49 40 66969100",
                    "salary",
                    pick(List.of("12.125", "3000.00", "999999999999.9999"), random),
                    "salaryPer",
                    pick(List.of("HOUR", "YEAR"), random),
                    "sortCode",
                    "001122",
                    "tax.studentLoans",
                    "PLAN_1,PLAN_2",
                    "tax.step2",
                    "true",
                    "tax.niLetter",
                    "A"));
        }
        story.record(Story.terminate("003", "2021-01-02"));
        var views = new EmployeeViews(
                story.now(),
                Rosters.TODAY,
                new Viewer(true, null, story.now().people(), Rosters.TODAY),
                Rosters.FIELDS);
        var roster = new RosterSheet(Rosters.FIELDS.all());
        var file = new ByteArrayOutputStream();

        Sheet.write(format, file, roster.headings(), sheet -> story.now()
                .people()
                .all()
                .forEach(person -> sheet.add(roster.row(views.of(person.latestBy(Rosters.TODAY))))));

        ImportPlan plan = Rosters.plan(file.toByteArray(), story.now());
        assertThat(plan.errors()).isEmpty();
        assertThat(plan.result()).isEqualTo(new ImportResult(0, 0, 4, 0, null, null, List.of()));
    }

    private static byte[] damage(byte[] content, Random random) {
        byte[] damaged =
                Arrays.copyOf(content, random.nextInt(5) == 0 ? random.nextInt(content.length) : content.length);
        for (int count = random.nextInt(4); count > 0 && damaged.length > 0; count--) {
            damaged[random.nextInt(damaged.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : (byte) "\",;\n-.9E".charAt(random.nextInt(8));
        }
        return damaged;
    }

    private static byte[] damageInside(byte[] workbook, Random random) throws IOException {
        var repacked = new ByteArrayOutputStream();
        try (var in = new ZipInputStream(new ByteArrayInputStream(workbook));
                var out = new ZipOutputStream(repacked)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(random.nextInt(4) == 0 ? damage(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        return repacked.toByteArray();
    }

    private static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
