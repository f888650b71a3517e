package dev.muster.ejb.platform;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;

@Dependent
class Clocks {
    /** Ticks in microseconds, as moments are stored, so that one read back equals the one handed out. */
    @Produces
    Clock clock() {
        return Clock.tick(Clock.system(ZoneId.systemDefault()), Duration.ofNanos(1000));
    }
}
