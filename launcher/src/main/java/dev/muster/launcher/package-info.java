/** The {@code muster} command. */
@NullMarked
package dev.muster.launcher;

import org.jspecify.annotations.NullMarked;
