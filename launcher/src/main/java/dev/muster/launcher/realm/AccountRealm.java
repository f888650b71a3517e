package dev.muster.launcher.realm;

import com.sun.enterprise.security.auth.realm.Realm;
import java.util.Collections;
import java.util.Enumeration;

/** The server's default realm, which is what authenticates remote calls. {@link AccountLoginModule} does the work. */
public final class AccountRealm extends Realm {
    public AccountRealm() {}

    @Override
    public String getAuthType() {
        return "muster";
    }

    /** The entry of login.conf. */
    @Override
    public synchronized String getJAASContext() {
        return "musterRealm";
    }

    /** A name alone earns no groups: they come only with a password. */
    @Override
    public Enumeration<String> getGroupNames(String username) {
        return Collections.emptyEnumeration();
    }
}
