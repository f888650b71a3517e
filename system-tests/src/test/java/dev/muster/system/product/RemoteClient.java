package dev.muster.system.product;

import com.sun.enterprise.security.ee.authentication.ProgrammaticLogin;
import dev.muster.common.changes.RemoteRegister;
import dev.muster.common.people.AsOf;
import dev.muster.common.remote.Parcel;
import java.util.TreeMap;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** Prints the number of an employee that it reads over IIOP. Arguments: the number, then a user and password if any. */
public final class RemoteClient {
    private RemoteClient() {}

    public static void main(String[] arguments) {
        try {
            if (arguments.length > 1) {
                new ProgrammaticLogin().login(arguments[1], arguments[2].toCharArray());
            }
            if (arguments[0].equals("--smuggle")) {
                new InitialContext().rebind("smuggled", new TreeMap<String, String>());
                System.out.println("Accepted");
            }
            RemoteRegister register = InitialContext.doLookup("java:global/muster/muster-ejb/RemoteRegister");
            System.out.println("Found "
                    + register.employee(arguments[0], Parcel.of(AsOf.NOW))
                            .open()
                            .number());
        } catch (NamingException | RuntimeException e) {
            e.printStackTrace(System.out);
        }
        // The ORB's threads would keep this JVM alive.
        System.exit(0);
    }
}
