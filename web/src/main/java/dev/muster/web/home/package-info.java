/** The first page after signing in. */
@NullMarked
package dev.muster.web.home;

import org.jspecify.annotations.NullMarked;
