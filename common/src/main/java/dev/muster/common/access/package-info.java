/** Accounts and roles. */
@NullMarked
package dev.muster.common.access;

import org.jspecify.annotations.NullMarked;
