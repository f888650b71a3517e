/** Tables that are written to a file. */
@NullMarked
package dev.muster.common.exports;

import org.jspecify.annotations.NullMarked;
