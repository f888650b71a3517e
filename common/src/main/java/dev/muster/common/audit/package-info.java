/** Who did what, when and through which channel. */
@NullMarked
package dev.muster.common.audit;

import org.jspecify.annotations.NullMarked;
