/** What lets records travel to and from remote clients. */
@NullMarked
package dev.muster.common.remote;

import org.jspecify.annotations.NullMarked;
