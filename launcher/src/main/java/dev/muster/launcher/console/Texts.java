package dev.muster.launcher.console;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.ResourceBundle;

/** The command's sentences, from the bundle that also holds its help. */
public final class Texts {
    public static final String BUNDLE = "dev.muster.launcher.messages";

    private Texts() {}

    /** Arguments appear as they are, so that port 8080 does not become 8,080. */
    public static String of(String key, Object... arguments) {
        Object[] plain = Arrays.stream(arguments).map(String::valueOf).toArray();
        return MessageFormat.format(ResourceBundle.getBundle(BUNDLE).getString(key), plain);
    }
}
