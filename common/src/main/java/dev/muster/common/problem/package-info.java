/** Why a request was refused. */
@NullMarked
package dev.muster.common.problem;

import org.jspecify.annotations.NullMarked;
