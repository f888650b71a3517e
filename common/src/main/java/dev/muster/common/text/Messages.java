package dev.muster.common.text;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a sentence by its code. The part before the first dot names the bundle, as in {@code people.unknown}. */
public final class Messages {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    // Without this, a German server would answer a request for English in German.
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private Messages() {}

    /** Replaces {0}, {1} and so on in one pass, so that an argument is never read as a placeholder. */
    public static String text(Locale locale, String code, List<String> arguments) {
        String bundle = "dev.muster.messages." + code.substring(0, code.indexOf('.'));
        String template = ResourceBundle.getBundle(bundle, locale, Messages.class.getClassLoader(), NO_FALLBACK)
                .getString(code);
        return PLACEHOLDER.matcher(template).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(index < arguments.size() ? arguments.get(index) : "");
        });
    }

    public static String text(Locale locale, String code, String... arguments) {
        return text(locale, code, List.of(arguments));
    }
}
