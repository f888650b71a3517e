/** The list of long-running work, and the progress of one job. */
@NullMarked
package dev.muster.web.jobs;

import org.jspecify.annotations.NullMarked;
