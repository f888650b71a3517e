/** What the command says to its operator. */
@NullMarked
package dev.muster.launcher.console;

import org.jspecify.annotations.NullMarked;
