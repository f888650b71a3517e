package dev.muster.common.assets;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * @param shared for housing, whether several people can hold it at once
 * @param acquiredOn the day of buying, or on which the lease began
 * @param disposedOn its last day with the employer: of the sale, or of the lease
 */
public record AssetDetails(
        Kind kind,
        @NotBlank(message = "general.required") @Size(max = 100, message = "general.tooLong") String name,
        @Size(max = 100, message = "general.tooLong") @Nullable String make,
        @Size(max = 100, message = "general.tooLong") @Nullable String model,
        @Size(max = 40, message = "general.tooLong") @Nullable String plate,
        @Size(max = 100, message = "general.tooLong") @Nullable String serialNumber,
        @Size(max = 200, message = "general.tooLong") @Nullable String address,
        @Size(max = 100, message = "general.tooLong") @Nullable String district,
        boolean shared,
        @jakarta.validation.Valid @Nullable Supplier supplier,
        boolean leased,
        LocalDate acquiredOn,
        @Nullable LocalDate disposedOn)
        implements Serializable {
    public enum Kind {
        CAR,
        EQUIPMENT,
        HOUSING
    }

    /** A dealer or a landlord. */
    public record Supplier(
            @NotBlank(message = "general.required") @Size(max = 100, message = "general.tooLong") String name,
            @Size(max = 100, message = "general.tooLong") @Nullable String city,
            @Size(max = 100, message = "general.tooLong") @Nullable String region)
            implements Serializable {}

    /** What tells it from others of its kind. */
    public String particulars() {
        return Stream.of(make, model, plate, serialNumber, address, district)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }

    public boolean keptOn(LocalDate day) {
        return !day.isBefore(acquiredOn) && (disposedOn == null || !day.isAfter(disposedOn));
    }
}
