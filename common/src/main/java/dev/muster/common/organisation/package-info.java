/** Departments and reporting lines. */
@NullMarked
package dev.muster.common.organisation;

import org.jspecify.annotations.NullMarked;
