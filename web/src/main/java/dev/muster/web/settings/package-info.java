/** The company's set-up and settings, and the system page. */
@NullMarked
package dev.muster.web.settings;

import org.jspecify.annotations.NullMarked;
