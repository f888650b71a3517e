/** Answers a repeated request of the API as it was answered the first time. */
@NullMarked
package dev.muster.web.requests;

import org.jspecify.annotations.NullMarked;
