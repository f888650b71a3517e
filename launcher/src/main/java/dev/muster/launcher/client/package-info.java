/** The commands that talk to a running server over REST. */
@NullMarked
package dev.muster.launcher.client;

import org.jspecify.annotations.NullMarked;
