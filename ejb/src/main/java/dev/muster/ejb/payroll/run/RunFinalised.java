package dev.muster.ejb.payroll.run;

/** Fired in the transaction that finalises a run. */
public record RunFinalised(long run) {}
