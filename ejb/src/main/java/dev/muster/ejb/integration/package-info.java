/** The public queue, the topic of events, and jobs for remote clients. */
@NullMarked
package dev.muster.ejb.integration;

import org.jspecify.annotations.NullMarked;
