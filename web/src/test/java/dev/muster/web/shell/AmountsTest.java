package dev.muster.web.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.text.Spelling;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class AmountsTest {

    @Test
    void anAmountIsReadInTheUsersLocale() {
        assertThat(Amounts.read("1,234.50", Locale.UK)).contains(new BigDecimal("1234.50"));
        assertThat(Amounts.read("1.234,50", Locale.GERMANY)).contains(new BigDecimal("1234.50"));
        assertThat(Amounts.read(" 1 234,50 ", Locale.FRANCE)).contains(new BigDecimal("1234.50"));
        assertThat(Amounts.read("12,34,567", Locale.forLanguageTag("en-IN"))).contains(new BigDecimal("1234567"));
    }

    @Test
    void anotherLocalesDecimalSignIsRefusedRatherThanTakenForGrouping() {
        assertThat(Amounts.read("3000,50", Locale.UK)).isEmpty();
        assertThat(Amounts.read("30,5", Locale.UK)).isEmpty();
        assertThat(Amounts.read("0,125", Locale.UK)).isEmpty();
        assertThat(Amounts.read("3000.50", Locale.GERMANY)).isEmpty();
    }

    @Test
    void textAroundANumberIsRefused() {
        assertThat(Amounts.read("3000 a month", Locale.UK)).isEmpty();
        assertThat(Amounts.read("1e9", Locale.UK)).isEmpty();
    }

    @Test
    void whatIsWrittenReadsBackWithEveryDecimal() {
        BigDecimal amount = new BigDecimal("987654321012.3450");
        for (Locale locale : new Locale[] {Locale.UK, Locale.US, Locale.GERMANY, Locale.FRANCE}) {
            assertThat(Amounts.read(Spelling.amount(amount, locale), locale)).contains(amount);
        }
    }
}
