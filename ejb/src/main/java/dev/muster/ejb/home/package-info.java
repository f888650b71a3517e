/** What each user sets and asks for themselves. */
@NullMarked
package dev.muster.ejb.home;

import org.jspecify.annotations.NullMarked;
