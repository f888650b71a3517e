/** The company's settings and the state of its installation. */
@NullMarked
package dev.muster.common.settings;

import org.jspecify.annotations.NullMarked;
