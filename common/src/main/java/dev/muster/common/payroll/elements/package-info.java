/** What the employer pays and deducts besides salary and tax. */
@NullMarked
package dev.muster.common.payroll.elements;

import org.jspecify.annotations.NullMarked;
