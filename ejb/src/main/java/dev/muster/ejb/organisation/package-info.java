/** Departments and reporting lines. */
@NullMarked
package dev.muster.ejb.organisation;

import org.jspecify.annotations.NullMarked;
