package dev.muster.launcher.server;

import java.io.InputStream;
import java.util.logging.LogManager;

/** Keeps the log as Muster set it up: the broker would replace it, and the JDK would close it before the stop is logged. */
public final class LastingLogManager extends LogManager {
    public LastingLogManager() {}

    @Override
    public void reset() {}

    @Override
    public void readConfiguration() {}

    @Override
    public void readConfiguration(InputStream configuration) {}
}
