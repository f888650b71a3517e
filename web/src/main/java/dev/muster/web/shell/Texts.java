package dev.muster.web.shell;

import dev.muster.common.problem.Problem;
import dev.muster.common.text.Spelling;
import jakarta.enterprise.context.Dependent;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import java.text.MessageFormat;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.ResourceBundle;

/**
 * The texts of the pages, as {@code #{msg['shell.nav.people']}}. A key's first word names its bundle in
 * {@code dev/muster/web/texts}. A missing key is an error.
 */
@Named("msg")
@Dependent
public class Texts extends ResourceBundle {

    private static final Control NEVER_THE_SERVERS_LANGUAGE = Control.getNoFallbackControl(Control.FORMAT_PROPERTIES);

    /** How a problem ends that names a parameter of the API, as "(salaryPer)." does. A page has an input for it. */
    private static final String PARAMETER_HINT = " \\((effective|[a-z]+[A-Z]\\w*)(\\h?:[^()]*)?\\)\\.$";
    /** The text in the language of the current page. With arguments, it is a {@link MessageFormat} pattern. */
    public static String of(String key, Object... arguments) {
        return in(pageLocale(), key, arguments);
    }

    /** With dates in the reader's form, unless the problem is about how something was written. */
    public static String of(Problem problem) {
        boolean quotes = problem.code().startsWith("general.") || problem.code().startsWith("imports.");
        return new Problem(
                        problem.row(),
                        problem.field(),
                        problem.column(),
                        problem.code(),
                        problem.arguments().stream()
                                .map(argument -> quotes ? argument : Spelling.localised(argument, pageLocale()))
                                .toList())
                .message(pageLocale())
                .replaceFirst(PARAMETER_HINT, ".");
    }

    public static String in(Locale locale, String key, Object... arguments) {
        String bundle = "dev.muster.web.texts." + key.substring(0, key.indexOf('.'));
        String text = getBundle(bundle, locale, NEVER_THE_SERVERS_LANGUAGE).getString(key);
        return arguments.length == 0 ? text : new MessageFormat(text, locale).format(arguments);
    }

    public static Locale pageLocale() {
        FacesContext faces = FacesContext.getCurrentInstance();
        return faces.getViewRoot() == null
                ? faces.getExternalContext().getRequestLocale()
                : faces.getViewRoot().getLocale();
    }

    public String problem(Problem problem) {
        return of(problem);
    }

    public String format(String key, Object first) {
        return of(key, first);
    }

    public String format(String key, Object first, Object second) {
        return of(key, first, second);
    }

    public String format(String key, Object first, Object second, Object third) {
        return of(key, first, second, third);
    }

    @Override
    protected Object handleGetObject(String key) {
        return of(key);
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.emptyEnumeration();
    }
}
