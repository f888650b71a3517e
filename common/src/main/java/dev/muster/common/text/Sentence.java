package dev.muster.common.text;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Words that are kept as a code and arguments, and put into the reader's language when they are shown. */
public record Sentence(String code, List<String> arguments) implements Serializable {
    public Sentence {
        arguments = List.copyOf(arguments);
    }

    public static Sentence of(String code, Object... arguments) {
        return new Sentence(
                code,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof BigDecimal number
                                ? number.toPlainString()
                                : String.valueOf(argument))
                        .toList());
    }

    public String message(Locale locale) {
        return Messages.text(locale, code, arguments);
    }
}
