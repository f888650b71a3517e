package dev.muster.ejb.installation;

import java.util.regex.Pattern;

/** Hides secrets in settings that are shown to an administrator. */
final class Secrets {
    private static final String MASK = "••••••";

    /** The command line and the JVM's options can repeat any other setting. */
    private static final Pattern SECRET_NAME =
            Pattern.compile("(?i)pass|pwd|secret|token|credential|key|auth|command|opts");

    private static final Pattern IN_A_URL =
            Pattern.compile("(?i)((?:password|pwd|secret|token)=)[^&;\\s]*|(://[^/:@\\s]*:)[^@\\s]*(?=@)");

    private Secrets() {}

    static String mask(String name, String value) {
        return SECRET_NAME.matcher(name).find() ? MASK : IN_A_URL.matcher(value).replaceAll("$1$2" + MASK);
    }
}
