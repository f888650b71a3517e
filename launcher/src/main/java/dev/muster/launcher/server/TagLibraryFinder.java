package dev.muster.launcher.server;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glassfish.wasp.servlet.JspServlet;

/** Tells the JSP compiler where JSTL is, because it does not look inside the embedded jar by itself. */
public final class TagLibraryFinder implements ServletContextListener {
    private static final String KNOWN_LIBRARIES = "com.sun.appserv.tld.map";
    private static final List<String> JSTL = List.of("META-INF/c.tld", "META-INF/fmt.tld", "META-INF/fn.tld");

    public TagLibraryFinder() {}

    @Override
    public void contextInitialized(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        Map<Object, Object> libraries = new HashMap<>();
        if (context.getAttribute(KNOWN_LIBRARIES) instanceof Map<?, ?> known) {
            libraries.putAll(known);
        }
        libraries.put(Installation.jarOf(JspServlet.class).toUri(), JSTL);
        context.setAttribute(KNOWN_LIBRARIES, libraries);
    }
}
