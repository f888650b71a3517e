/** Leave, its types and balances, and public holidays. */
@NullMarked
package dev.muster.web.leave;

import org.jspecify.annotations.NullMarked;
