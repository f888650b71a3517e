package dev.muster.common.payroll;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** @param payDate the period's last day unless given */
public record PayRunRequest(String payGroup, LocalDate periodStart, @Nullable LocalDate payDate)
        implements Serializable {}
