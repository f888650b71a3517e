/** Reorganisations that are staged, previewed and then submitted as one change set. */
@NullMarked
package dev.muster.common.drafts;

import org.jspecify.annotations.NullMarked;
