/** What is held about one person. */
@NullMarked
package dev.muster.common.privacy;

import org.jspecify.annotations.NullMarked;
