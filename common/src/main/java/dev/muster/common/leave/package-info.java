/** Leave, its types and balances, and public holidays. */
@NullMarked
package dev.muster.common.leave;

import org.jspecify.annotations.NullMarked;
