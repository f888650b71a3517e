package dev.muster.common.payroll.elements;

import dev.muster.common.problem.Problem;
import java.io.Serializable;
import java.util.List;

/** The inputs that one file gave. */
public record InputBatch(long batch, int inputs, List<Problem> warnings) implements Serializable {}
