/** Signing in to the pages and the API, and the pages for accounts. */
@NullMarked
package dev.muster.web.access;

import org.jspecify.annotations.NullMarked;
