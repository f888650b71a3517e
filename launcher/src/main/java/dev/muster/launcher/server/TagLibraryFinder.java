package dev.muster.launcher.server;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;

/** Makes the JSP compiler search the class path, without which it misses JSTL inside the embedded jar. */
public final class TagLibraryFinder implements ServletContextListener {
    public TagLibraryFinder() {}

    @Override
    public void contextInitialized(ServletContextEvent event) {
        event.getServletContext().setAttribute("org.glassfish.wasp.useMultiJarScanAlgo", true);
    }
}
