/** Accounts, sign-in, and what each caller may see. */
@NullMarked
package dev.muster.ejb.access;

import org.jspecify.annotations.NullMarked;
