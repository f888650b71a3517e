/** The import, as a page and over REST. */
@NullMarked
package dev.muster.web.imports;

import org.jspecify.annotations.NullMarked;
