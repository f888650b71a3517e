/** The audit trail. */
@NullMarked
package dev.muster.web.audit;

import org.jspecify.annotations.NullMarked;
