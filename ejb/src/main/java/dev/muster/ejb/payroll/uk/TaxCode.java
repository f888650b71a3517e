package dev.muster.ejb.payroll.uk;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.problem.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * @param flatBand for BR, D0 and so on, how many bands above the basic one all pay is taxed in; otherwise -1
 * @param number a tenth of the yearly allowance, and negative for a K code
 */
record TaxCode(String region, boolean noTax, int flatBand, int number, boolean nonCumulative) {
    private static final Pattern FORM = Pattern.compile("([SC]?)(?:(\\d+)[LMNT]|K(\\d+)|(BR)|D(\\d)|(NT))(W1|M1|X)?");
    private static final int BLOCK = 500;

    static TaxCode parse(@Nullable String code) {
        Matcher form = FORM.matcher(requireNonNullElse(code, ""));
        if (!form.matches()) {
            throw Refusal.invalid("tax.code", "payroll.noTaxCode");
        }
        int number = form.group(2) != null
                ? Integer.parseInt(form.group(2))
                : form.group(3) != null ? -Integer.parseInt(form.group(3)) : 0;
        int flat = form.group(4) != null ? 0 : form.group(5) != null ? Integer.parseInt(form.group(5)) + 1 : -1;
        return new TaxCode(form.group(1), form.group(6) != null, flat, number, form.group(7) != null);
    }

    /** For one week or month. HMRC's tables go up to 500, and larger numbers are made of blocks of that. */
    BigDecimal allowance(int periodsAYear) {
        if (number == 0) {
            return BigDecimal.ZERO;
        }
        int blocks = (Math.abs(number) - 1) / BLOCK;
        int remainder = Math.abs(number) - blocks * BLOCK;
        BigDecimal size = share(BLOCK * 10, periodsAYear)
                .multiply(BigDecimal.valueOf(blocks))
                .add(share(remainder * 10 + 9, periodsAYear));
        return number < 0 ? size.negate() : size;
    }

    private static BigDecimal share(int yearly, int periodsAYear) {
        return BigDecimal.valueOf(yearly)
                .divide(BigDecimal.valueOf(periodsAYear), 4, RoundingMode.DOWN)
                .setScale(2, RoundingMode.UP);
    }
}
