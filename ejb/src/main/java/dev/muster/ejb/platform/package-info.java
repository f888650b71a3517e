/** What every capability needs: SQL, JSON, validation, locks and the caller. */
@NullMarked
package dev.muster.ejb.platform;

import org.jspecify.annotations.NullMarked;
