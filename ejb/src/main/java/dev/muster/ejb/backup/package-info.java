/** The whole data set as one file, which either database restores. */
@NullMarked
package dev.muster.ejb.backup;

import org.jspecify.annotations.NullMarked;
