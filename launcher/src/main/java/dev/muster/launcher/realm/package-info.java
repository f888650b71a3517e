/** Checks the callers of remote beans against Muster's accounts. */
@NullMarked
package dev.muster.launcher.realm;

import org.jspecify.annotations.NullMarked;
