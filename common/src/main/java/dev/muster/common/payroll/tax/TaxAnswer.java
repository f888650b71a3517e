package dev.muster.common.payroll.tax;

import dev.muster.common.payroll.payslips.PayLine;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

public record TaxAnswer(BigDecimal net, List<PayLine> lines) implements Serializable {}
