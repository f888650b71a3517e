package dev.muster.ejb.payroll.payment;

import com.anyascii.AnyAscii;

/** Text in the few characters that every bank accepts: the SEPA character set. */
final class BankText {
    private BankText() {}

    /** Other letters are transliterated. SEPA also forbids a slash at either end, and two in a row. */
    static String of(String text, int longest) {
        String latin = AnyAscii.transliterate(text)
                .replace('&', '+')
                .replaceAll("[^A-Za-z0-9?:().,'+ -]", " ")
                .replaceAll(" +", " ")
                .strip();
        return latin.isEmpty()
                ? "?"
                : latin.substring(0, Math.min(latin.length(), longest)).strip();
    }
}
