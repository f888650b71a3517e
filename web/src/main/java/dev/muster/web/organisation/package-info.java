/** The tree of departments and its form. */
@NullMarked
package dev.muster.web.organisation;

import org.jspecify.annotations.NullMarked;
