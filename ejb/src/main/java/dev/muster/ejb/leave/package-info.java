/** Leave, its types and balances, and public holidays. */
@NullMarked
package dev.muster.ejb.leave;

import org.jspecify.annotations.NullMarked;
