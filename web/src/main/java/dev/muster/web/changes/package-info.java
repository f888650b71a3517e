/** Change sets on pages and over REST. */
@NullMarked
package dev.muster.web.changes;

import org.jspecify.annotations.NullMarked;
