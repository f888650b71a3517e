package dev.muster.web.shell;

import dev.muster.common.people.AsOf;
import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The two dates on which this user sees the register, as set in the header. */
@Named
@SessionScoped
public class RegisterDay implements Serializable {

    /** The latest day that the register knows. */
    public static final LocalDate LAST = LocalDate.of(2199, 12, 31);

    private static final long serialVersionUID = 1L;

    private volatile @Nullable LocalDate chosen;
    private volatile @Nullable Instant knownAt;

    public LocalDate getDay() {
        LocalDate day = chosen;
        return day == null ? today() : day;
    }

    public boolean isMoved() {
        return knownAt != null || !getDay().equals(today());
    }

    public AsOf asOf() {
        return new AsOf(chosen, knownAt);
    }

    /** A form starts from what is known now, or saving it would conflict with everything recorded since. */
    public AsOf asKnownNow() {
        return AsOf.day(chosen);
    }

    public @Nullable Instant getKnownAt() {
        return knownAt;
    }

    /** As a browser's input for a date and time takes it. */
    public String getKnownAtInput() {
        Instant moment = knownAt;
        return moment == null
                ? ""
                : LocalDateTime.ofInstant(moment, ZoneId.systemDefault())
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString();
    }

    void knowAsAt(@Nullable Instant moment) {
        knownAt = moment;
    }

    public LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    /** Choosing today, or nothing, follows the calendar again. */
    void moveTo(@Nullable LocalDate day) {
        chosen = today().equals(day) ? null : day;
    }
}
