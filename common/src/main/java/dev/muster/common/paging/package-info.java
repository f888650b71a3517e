/** Long lists, a page at a time. */
@NullMarked
package dev.muster.common.paging;

import org.jspecify.annotations.NullMarked;
