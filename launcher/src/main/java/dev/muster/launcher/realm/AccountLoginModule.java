package dev.muster.launcher.realm;

import com.sun.enterprise.security.BasePasswordLoginModule;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.security.auth.login.FailedLoginException;
import javax.security.auth.login.LoginException;

/** Asks the application about a remote caller's password, on every call. */
public final class AccountLoginModule extends BasePasswordLoginModule {
    private static final String AUTHENTICATOR = "java:global/muster/muster-ejb/Authenticator";

    public AccountLoginModule() {}

    @Override
    protected void authenticateUser() throws LoginException {
        String[] groups = groupsOf(getUsername(), new String(getPasswordChar()));
        if (groups.length == 0) {
            throw new FailedLoginException("Wrong user name or password");
        }
        commitUserAuthentication(groups);
    }

    /** By reflection, because the bean's class is inside the EAR, below this class loader. */
    @SuppressWarnings("BanJNDI") // The name is a constant.
    private static String[] groupsOf(String username, String secret) throws LoginException {
        try {
            Object authenticator = InitialContext.doLookup(AUTHENTICATOR);
            return (String[]) authenticator
                    .getClass()
                    .getMethod("groupsOfRemoteCaller", String.class, String.class)
                    .invoke(authenticator, username, secret);
        } catch (NamingException | ReflectiveOperationException e) {
            var failure = new LoginException("The accounts cannot be read");
            failure.initCause(e);
            throw failure;
        }
    }
}
