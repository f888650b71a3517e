package dev.muster.ejb.platform;

import com.google.i18n.phonenumbers.PhoneNumberUtil;
import dev.muster.common.people.Checked;
import dev.muster.common.people.Format;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.util.Currency;
import java.util.regex.Pattern;
import org.apache.commons.validator.routines.EmailValidator;
import org.apache.commons.validator.routines.IBANValidator;
import org.apache.commons.validator.routines.checkdigit.ABANumberCheckDigit;
import org.jspecify.annotations.Nullable;

/** Checks text that is marked {@link Checked}. */
public class FormatValidator implements ConstraintValidator<Checked, String> {
    private static final Pattern DOMAIN = Pattern.compile("[\\p{L}\\p{N}-]+(\\.[\\p{L}\\p{N}-]+)+");
    private static final Pattern NATIONAL_PHONE =
            Pattern.compile("(?=(\\D*\\d){3})[0-9 ()./-]{3,30}((x|ext\\.?|#) ?\\d{1,6})?", Pattern.CASE_INSENSITIVE);

    private Format format = Format.EMAIL;

    @Override
    public void initialize(Checked constraint) {
        format = constraint.value();
    }

    @Override
    public boolean isValid(@Nullable String text, ConstraintValidatorContext context) {
        return text == null || (text.length() <= 300 && matches(format, text));
    }

    public static boolean matches(Format format, String text) {
        return switch (format) {
            case EMAIL -> isEmail(text);
            case PHONE ->
                text.startsWith("+")
                        ? PhoneNumberUtil.getInstance().isPossibleNumber(text, "ZZ")
                        : NATIONAL_PHONE.matcher(text).matches();
            case IBAN -> IBANValidator.getInstance().isValid(text);
            case ROUTING_NUMBER -> text.matches("[0-9]{9}") && ABANumberCheckDigit.ABAN_CHECK_DIGIT.isValid(text);
            case CURRENCY ->
                Currency.getAvailableCurrencies().stream()
                        .anyMatch(currency ->
                                currency.getCurrencyCode().equals(text) && currency.getDefaultFractionDigits() >= 0);
        };
    }

    /** Employers use internal domains, so the ending is not looked up in the list of public ones. */
    private static boolean isEmail(String text) {
        int at = text.lastIndexOf('@');
        return at > 0
                && DOMAIN.matcher(text.substring(at + 1)).matches()
                && EmailValidator.getInstance().isValid(text.substring(0, at) + "@example.com");
    }
}
