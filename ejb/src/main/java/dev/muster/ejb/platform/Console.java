package dev.muster.ejb.platform;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;

/** What the operator must see. The launcher prints it, and keeps it out of the log file. */
public final class Console {
    private static final Logger LOG = System.getLogger("dev.muster.console");

    private Console() {}

    public static void tell(String line) {
        LOG.log(Level.INFO, line);
    }

    public static void refuseToStart(String reason) {
        LOG.log(Level.ERROR, reason);
    }
}
