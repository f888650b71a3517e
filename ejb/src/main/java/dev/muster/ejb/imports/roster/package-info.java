/** Understands a table as a list of people: its headings, names, dates and amounts. */
@NullMarked
package dev.muster.ejb.imports.roster;

import org.jspecify.annotations.NullMarked;
