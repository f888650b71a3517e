package dev.muster.common.home;

import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;

/** @param line empty to show none */
public record StatusLine(
        @Size(max = 80, message = "general.tooLong") @Pattern(regexp = "\\P{Cc}*", message = "general.controlCharacter")
                String line)
        implements Serializable {}
