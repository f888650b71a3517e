package dev.muster.common.imports;

import java.io.Serializable;

/** How one kind of file is read, kept for the next one like it. */
public record SavedMapping(String name, ImportOptions options) implements Serializable {}
