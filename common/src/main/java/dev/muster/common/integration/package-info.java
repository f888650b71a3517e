/** What other systems send and receive. */
@NullMarked
package dev.muster.common.integration;

import org.jspecify.annotations.NullMarked;
