/** The benchmark: a generated company on a real server, measured from outside. */
@NullMarked
package dev.muster.launcher.bench;

import org.jspecify.annotations.NullMarked;
