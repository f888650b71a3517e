/** What every page shares: texts, formats, notices, paging and the handling of errors. */
@NullMarked
package dev.muster.web.shell;

import org.jspecify.annotations.NullMarked;
