/** Company cars, equipment and staff housing. */
@NullMarked
package dev.muster.ejb.assets;

import org.jspecify.annotations.NullMarked;
