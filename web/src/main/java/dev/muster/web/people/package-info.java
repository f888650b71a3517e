/** The directory, profiles, and the forms that hire, change and terminate people. */
@NullMarked
package dev.muster.web.people;

import org.jspecify.annotations.NullMarked;
