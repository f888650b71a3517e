package dev.muster.common.payroll.elements;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** @param versions in order of date; never empty */
public record PayElement(String code, List<ElementSettings> versions) implements Serializable {
    public Optional<ElementSettings> on(LocalDate day) {
        return versions.stream()
                .filter(version -> !version.effective().isAfter(day))
                .reduce((earlier, later) -> later);
    }

    /** Before the element exists, this is its first version. */
    public ElementSettings nearest(LocalDate day) {
        return on(day).orElse(versions.get(0));
    }

    public ElementSettings latest() {
        return versions.get(versions.size() - 1);
    }
}
