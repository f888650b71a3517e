package dev.muster.launcher.server;

import org.jspecify.annotations.Nullable;

/**
 * What a server is started with.
 *
 * @param senderPassword of the broker's account for other systems; null leaves it without one
 */
public record Setup(DataFolder folder, Ports ports, Exposure exposure, @Nullable String senderPassword) {}
