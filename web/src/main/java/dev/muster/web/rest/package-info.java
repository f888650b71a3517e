/** What all REST routes share: JSON, parameters and problem details. */
@NullMarked
package dev.muster.web.rest;

import org.jspecify.annotations.NullMarked;
