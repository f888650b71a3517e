package dev.muster.launcher.server;

import java.io.IOException;

/** Where the messages are queued. */
interface Broker {
    /** The broker's account for Muster itself. */
    String USER = "muster";

    /** Fills the broker's gaps in domain.xml, and writes the files that it needs. */
    Template configure(Template domain) throws IOException;
}
