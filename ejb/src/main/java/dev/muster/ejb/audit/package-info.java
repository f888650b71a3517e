/** The append-only record of who did what. */
@NullMarked
package dev.muster.ejb.audit;

import org.jspecify.annotations.NullMarked;
