package dev.muster.ejb.payroll.payment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.common.payroll.payment.Journal;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.payroll.payment.PayerAddress;
import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.payroll.calculation.Payroll;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentFilesTest {
    private static final Payer PAYER = new Payer(
            "Müller & Söhne <GmbH>",
            "DE89 3704 0044 0532 0130 00",
            null,
            "121042882",
            "1234567890",
            new PayerAddress("Große Straße 1", "50667", "Köln", "DE"));
    private static final List<String> NAMES =
            List.of("Großmüller", "Παπαδόπουλος", "Иванова", "O'Brien & <Co>//", "X".repeat(100));
    private static final PayRunView RUN = new PayRunView(
            7,
            "default",
            PayRunKind.REGULAR,
            PayRunStatus.FINALISED,
            LocalDate.of(2026, 7, 1),
            LocalDate.of(2026, 7, 31),
            LocalDate.of(2026, 7, 31),
            "EUR",
            1,
            0,
            BigDecimal.ZERO,
            BigDecimal.ZERO,
            "a",
            "b",
            Instant.EPOCH,
            2026,
            null,
            null,
            List.of(),
            List.of());

    @Property(tries = 60, seed = "8")
    void payslipsBankFilesAndJournalAgree(@ForAll long seed) {
        List<Payslip> payslips = payslips(new Random(seed));
        BigDecimal net = sum(payslips.stream().map(Payslip::net));
        var bookings = new Bookings(key -> key);
        payslips.forEach(bookings::add);
        var nacha = new ByteArrayOutputStream();
        new NachaFile(RUN, PAYER, Transfer.of(payslips.stream())).write(nacha);
        List<String> records = nacha.toString(UTF_8).lines().toList();

        assertThat(sum(bookings.lines().stream().map(Journal.Line::debit)))
                .isEqualByComparingTo(sum(bookings.lines().stream().map(Journal.Line::credit)));
        assertThat(sum(bookings.lines().stream()
                        .filter(line -> line.account().equals("NET_PAY"))
                        .map(Journal.Line::credit)))
                .isEqualByComparingTo(net);
        assertThat(sum(Pattern.compile("EUR\">([0-9.]+)")
                        .matcher(sepa(BankFormat.SEPA, payslips))
                        .results()
                        .map(found -> new BigDecimal(found.group(1)))))
                .isEqualByComparingTo(net);
        assertThat(sum(records.stream()
                        .filter(line -> line.startsWith("6"))
                        .map(line -> new BigDecimal(line.substring(29, 39)).movePointLeft(2))))
                .isEqualByComparingTo(net);
        assertThat(records).allMatch(line -> line.matches("[ -~]{94}"));
        assertThat(records.stream()
                        .filter(line -> line.startsWith("90"))
                        .findFirst()
                        .orElseThrow())
                .satisfies(control -> {
                    assertThat(Integer.parseInt(control.substring(7, 13)) * 10).isEqualTo(records.size());
                    assertThat(new BigDecimal(control.substring(43, 55)).movePointLeft(2))
                            .isEqualByComparingTo(net);
                });
    }

    @ParameterizedTest
    @CsvSource({"SEPA, 09", "SEPA_03, 03"})
    void aSepaFileIsValidAndKeepsToTheCharacterSet(BankFormat format, String version) throws Exception {
        Path schema = Path.of("../../shared/data/bank/pain.001.001." + version + ".xsd");
        assumeTrue(Files.exists(schema), "The ISO 20022 schemas are not beside this checkout");
        String file = sepa(format, payslips(new Random(1)));

        SchemaFactory.newDefaultInstance()
                .newSchema(schema.toFile())
                .newValidator()
                .validate(new StreamSource(new StringReader(file)));
        assertThat(file.replaceAll("<[^>]*>|\n", ""))
                .matches("[A-Za-z0-9/?:().,'+ -]+")
                .contains("Muller + Sohne");
        assertThat(file).contains("<TwnNm>Koln</TwnNm><Ctry>DE</Ctry>");
    }

    @ParameterizedTest
    @CsvSource({"GB82WEST12345698765432, true", "CH9300762011623852957, true", "TR330006100519786457841326, false"})
    void sepaReachesOnlyItsOwnCountries(String iban, boolean reached) {
        var transfer =
                new Transfer("A", "Example", new BankAccount(iban, null, null, null, null, false), BigDecimal.ONE);
        assertThat(transfer.fits(BankFormat.SEPA)).isEqualTo(reached);
    }

    private static List<Payslip> payslips(Random random) {
        return IntStream.range(0, 4 + random.nextInt(20))
                .mapToObj(i -> {
                    Payroll payroll = Payroll.monthly();
                    payroll.assign(
                            "UNION",
                            "2026-01-01",
                            "'kind': 'DEDUCTION_AFTER_TAX', 'method': 'PERCENT', 'base': 'GROSS', 'figure': 1.75");
                    payroll.assign("LEVY", "2026-01-01", "'kind': 'EMPLOYER_COST', 'method': 'FIXED', 'figure': 33.33");
                    payroll.story.record(Story.hire(
                            "A",
                            "2026-01-01",
                            "lastName",
                            NAMES.get(i % NAMES.size()),
                            "salary",
                            "50000",
                            "salaryPer",
                            "YEAR",
                            "iban",
                            PAYER.iban(),
                            "bic",
                            "COBADEFFXXX",
                            "routingNumber",
                            "231380104",
                            "accountNumber",
                            "12345"));
                    payroll.pay("2026-06-01");
                    payroll.story.record(
                            Story.update("A", "2026-06-01", "salary", String.valueOf(random.nextInt(90_000))));
                    return payroll.payNext();
                })
                .toList();
    }

    private static String sepa(BankFormat format, List<Payslip> payslips) {
        var out = new ByteArrayOutputStream();
        SepaFile.write(format, RUN, PAYER, Transfer.of(payslips.stream()), out);
        return out.toString(UTF_8);
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
