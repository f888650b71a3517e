package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.elements.Assignment;
import java.util.List;

/** Supplies assignments that follow from something else, such as holding a company car. */
public interface StandingCharges {
    List<Assignment> assignments();
}
