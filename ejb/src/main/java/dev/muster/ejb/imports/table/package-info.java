/** Opens a file as rows of cells, whatever program saved it. */
@NullMarked
package dev.muster.ejb.imports.table;

import org.jspecify.annotations.NullMarked;
