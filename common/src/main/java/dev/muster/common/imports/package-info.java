/** What goes into an import, and what it reports. */
@NullMarked
package dev.muster.common.imports;

import org.jspecify.annotations.NullMarked;
