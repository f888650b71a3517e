package dev.muster.launcher.server;

import com.sun.corba.ee.impl.javax.rmi.CORBA.Util;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Limits what IIOP may deserialise. The ORB builds objects with code of its own, which no JDK filter sees, but it
 * finds each of their classes here first.
 */
final class RemoteClasses extends Util {
    private static final Pattern ALLOWED =
            Pattern.compile("dev\\.muster\\.common\\..*|java\\.lang\\.(String|Integer|Long|Boolean|Number)"
                    + "|javax\\.naming\\.(CompositeName|CompoundName)");

    private RemoteClasses() {}

    /** The ORB has no setting for this, so its shared helper is replaced. */
    static void restrict() {
        try {
            Field shared = Util.class.getDeclaredField("instance");
            shared.setAccessible(true);
            shared.set(null, new RemoteClasses());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This ORB cannot be restricted", e);
        }
    }

    /** No class is ever fetched from a code base that a caller names. */
    @Override
    public Class<?> loadClass(String name, @Nullable String codeBase, @Nullable ClassLoader loader)
            throws ClassNotFoundException {
        Class<?> type = super.loadClass(name, null, loader);
        if (!isHarmless(type)) {
            throw new ClassNotFoundException(name + " may not be sent to Muster");
        }
        return type;
    }

    private static boolean isHarmless(Class<?> type) {
        if (type.isArray()) {
            return isHarmless(type.getComponentType());
        }
        return type.isInterface()
                || !Serializable.class.isAssignableFrom(type)
                || java.rmi.Remote.class.isAssignableFrom(type)
                || ALLOWED.matcher(type.getName()).matches();
    }
}
