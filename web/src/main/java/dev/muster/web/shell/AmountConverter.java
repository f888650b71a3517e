package dev.muster.web.shell;

import dev.muster.common.text.Spelling;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every decimal input is shown and typed in the user's locale. */
public class AmountConverter implements Converter<BigDecimal> {

    private static final BigDecimal EXAMPLE = new BigDecimal("1234.50");

    @Override
    public @Nullable BigDecimal getAsObject(FacesContext faces, UIComponent input, @Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        Locale locale = Texts.pageLocale();
        return Amounts.read(typed, locale).orElseThrow(() -> {
            String text = Texts.of("shell.notAnAmount", Spelling.amount(EXAMPLE, locale));
            return new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text));
        });
    }

    @Override
    public String getAsString(FacesContext faces, UIComponent input, @Nullable BigDecimal amount) {
        return amount == null ? "" : Spelling.amount(amount, Texts.pageLocale());
    }
}
