/** Company cars, equipment and staff housing. */
@NullMarked
package dev.muster.common.assets;

import org.jspecify.annotations.NullMarked;
