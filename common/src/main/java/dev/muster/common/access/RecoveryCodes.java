package dev.muster.common.access;

import java.io.Serializable;
import java.util.List;

/** Each stands in for a one-time code once. They are shown only when two-factor sign-in is switched on. */
public record RecoveryCodes(List<String> codes) implements Serializable {
    @Override
    public String toString() {
        return "RecoveryCodes";
    }
}
