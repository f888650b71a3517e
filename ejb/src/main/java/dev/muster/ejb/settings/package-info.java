/** The company's settings. */
@NullMarked
package dev.muster.ejb.settings;

import org.jspecify.annotations.NullMarked;
