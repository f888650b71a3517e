/** Makes a request that is sent twice count once. */
@NullMarked
package dev.muster.ejb.requests;

import org.jspecify.annotations.NullMarked;
