package dev.muster.common.access;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.time.LocalDate;

public record NewToken(
        @NotBlank(message = "general.required") @Size(max = 100, message = "general.tooLong") String name,
        LocalDate expiresOn)
        implements Serializable {}
