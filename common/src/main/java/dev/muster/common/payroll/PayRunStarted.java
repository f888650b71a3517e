package dev.muster.common.payroll;

import java.io.Serializable;

public record PayRunStarted(long id, long job) implements Serializable {}
