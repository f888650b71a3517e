/** What each user sets for themselves. */
@NullMarked
package dev.muster.common.home;

import org.jspecify.annotations.NullMarked;
