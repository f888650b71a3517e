package dev.muster.common.people;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * @param words each must begin a word of the number, name, e-mail address, title or department
 * @param leavers whether past staff are listed too
 */
public record EmployeeQuery(
        @Nullable String words,
        @Nullable String department,
        @Nullable String payGroup,
        @Nullable String manager,
        boolean leavers,
        AsOf asOf)
        implements Serializable {
    public static EmployeeQuery matching(@Nullable String words, AsOf asOf) {
        return new EmployeeQuery(words, null, null, null, false, asOf);
    }
}
