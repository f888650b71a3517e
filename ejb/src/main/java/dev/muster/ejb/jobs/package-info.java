/** Work in the background, in chunks that survive a crash. */
@NullMarked
package dev.muster.ejb.jobs;

import org.jspecify.annotations.NullMarked;
