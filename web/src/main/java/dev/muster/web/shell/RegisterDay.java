package dev.muster.web.shell;

import dev.muster.common.people.AsOf;
import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The day on which this user sees the register, as set by the date picker in the header. */
@Named
@SessionScoped
public class RegisterDay implements Serializable {

    /** The latest day that the register knows. */
    public static final LocalDate LAST = LocalDate.of(2199, 12, 31);

    private static final long serialVersionUID = 1L;

    private volatile @Nullable LocalDate chosen;

    public LocalDate getDay() {
        LocalDate day = chosen;
        return day == null ? today() : day;
    }

    public boolean isMoved() {
        return !getDay().equals(today());
    }

    public AsOf asOf() {
        return AsOf.day(chosen);
    }

    public LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    /** Choosing today, or nothing, follows the calendar again. */
    void moveTo(@Nullable LocalDate day) {
        chosen = today().equals(day) ? null : day;
    }
}
