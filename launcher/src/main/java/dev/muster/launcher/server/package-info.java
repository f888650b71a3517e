/** Runs GlassFish, Derby and the broker in this process. */
@NullMarked
package dev.muster.launcher.server;

import org.jspecify.annotations.NullMarked;
