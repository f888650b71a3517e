package dev.muster.common.jobs;

public enum JobKind {
    IMPORT,
    PAY_RUN,
    PAYSLIPS
}
