package dev.muster.web.shell;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Scalars;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What pages are given: parameters, typed text and the options to choose from. */
public final class Inputs {

    private Inputs() {}

    /** A parameter of the request; null if it is missing or blank. */
    public static @Nullable String parameter(String name) {
        return orNull(FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterMap()
                .get(name));
    }

    /** The same as a date, a number or a constant. */
    public static <T> @Nullable T parameter(String name, Class<T> type) {
        String text = parameter(name);
        return text == null ? null : type.cast(Scalars.as(type, name, text));
    }
    /** A parameter that names what the page shows. A missing one names nothing, which its bean will say. */
    public static String key(String name) {
        return Objects.requireNonNullElse(parameter(name), "");
    }

    /** Like {@link #key}, for things that are numbered from 1. */
    public static long id(String name) {
        String id = key(name);
        return id.matches("\\d{1,18}") ? Long.parseLong(id) : 0;
    }

    /** The content of the input whose id is {@code file}. */
    public static InputStream upload(@Nullable Part file) throws IOException {
        if (file == null) {
            throw Refusal.invalid("file", "general.required");
        }
        return file.getInputStream();
    }

    public static @Nullable String orNull(@Nullable String typed) {
        return typed == null || typed.isBlank() ? null : typed.strip();
    }

    /** For short lists that are filtered on the page: whether the texts hold every word of the parameter q. */
    public static boolean searchFinds(@Nullable String... texts) {
        String all = folded(
                String.join(" ", Arrays.stream(texts).filter(Objects::nonNull).toList()));
        return Arrays.stream(folded(key("q")).split("\\s+")).allMatch(all::contains);
    }

    /** An option for each value, with the text whose key is the prefix and the value. */
    public static List<SelectItem> options(String textPrefix, List<?> values) {
        return values.stream()
                .map(value -> new SelectItem(value, Texts.of(textPrefix + value)))
                .toList();
    }

    /** The currencies that some country uses, and the given one even if none does. */
    public static List<SelectItem> currencies(String current) {
        Locale locale = Texts.pageLocale();
        List<Currency> inUse = Arrays.stream(Locale.getISOCountries())
                .map(country -> Currency.getInstance(new Locale("", country)))
                .toList();
        return Currency.getAvailableCurrencies().stream()
                .filter(currency ->
                        inUse.contains(currency) || currency.getCurrencyCode().equals(current))
                .map(currency -> new SelectItem(
                        currency.getCurrencyCode(), currency.getDisplayName(locale) + " (" + currency + ")"))
                .sorted(Comparator.comparing(SelectItem::getLabel, Collator.getInstance(locale)))
                .toList();
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
