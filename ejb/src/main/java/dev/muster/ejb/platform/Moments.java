package dev.muster.ejb.platform;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Stores a moment as microseconds since 1970. Derby's TIMESTAMP is ambiguous when the clocks go back. */
@Converter(autoApply = true)
public class Moments implements AttributeConverter<Instant, Long> {
    public static long toMicros(Instant moment) {
        return moment.getEpochSecond() * 1_000_000 + moment.get(java.time.temporal.ChronoField.MICRO_OF_SECOND);
    }

    public static Instant fromMicros(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }

    @Override
    public @Nullable Long convertToDatabaseColumn(@Nullable Instant moment) {
        return moment == null ? null : toMicros(moment);
    }

    @Override
    public @Nullable Instant convertToEntityAttribute(@Nullable Long micros) {
        return micros == null ? null : fromMicros(micros);
    }
}
