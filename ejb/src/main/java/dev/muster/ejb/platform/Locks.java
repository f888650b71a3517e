package dev.muster.ejb.platform;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;

/** Locks that hold across nodes until the transaction ends. Only writers take them, so readers never wait. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.MANDATORY)
public class Locks {
    /** A transaction that needs several takes them in this order. */
    public enum Name {
        /** People, departments and everything else that pay depends on. */
        REGISTER,
        ACCOUNTS,
        EVENTS
    }

    @Inject
    private Sql sql;

    public void take(Name name) {
        if (name == Name.REGISTER) {
            Disk.requireSpace();
        }
        sql.update("UPDATE named_lock SET taken = taken + 1 WHERE name = ?", name);
    }

    /** Takes the lock, and gives a number that is higher than any given to a transaction that held it before. */
    public long nextTurn(Name name) {
        take(name);
        return sql.number("SELECT taken FROM named_lock WHERE name = ?", name);
    }
}
