package dev.muster.launcher.server;

/** Where the data is kept. */
interface Database {
    /** Fills the pool's gaps in domain.xml, and sets the system properties that the driver reads. */
    Template configure(Template domain);

    /** Runs beside GlassFish's start, and ends before the deployment. */
    default void open() {}

    default void close() {}
}
