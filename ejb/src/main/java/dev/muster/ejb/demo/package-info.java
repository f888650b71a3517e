/** A generated company to try Muster on. */
@NullMarked
package dev.muster.ejb.demo;

import org.jspecify.annotations.NullMarked;
