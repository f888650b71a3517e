/** Work that runs in the background. */
@NullMarked
package dev.muster.common.jobs;

import org.jspecify.annotations.NullMarked;
