/** Writes tables as CSV and xlsx. */
@NullMarked
package dev.muster.ejb.exports;

import org.jspecify.annotations.NullMarked;
