/** Company cars, equipment and staff housing. */
@NullMarked
package dev.muster.web.assets;

import org.jspecify.annotations.NullMarked;
