package dev.muster.ejb.changes;

/**
 * Fired in the transaction that applies a change set.
 *
 * @param source the set that holds the changes, which is another one for an undo
 */
public record ChangesApplied(long changeSet, long source) {}
