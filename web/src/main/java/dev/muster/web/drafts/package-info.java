/** Reorganisations in the making. */
@NullMarked
package dev.muster.web.drafts;

import org.jspecify.annotations.NullMarked;
