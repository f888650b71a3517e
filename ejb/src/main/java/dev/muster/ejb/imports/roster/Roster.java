package dev.muster.ejb.imports.roster;

import dev.muster.common.imports.ImportColumn;
import java.util.List;

/**
 * A file as far as it could be understood.
 *
 * @param rows with those that have been rejected, so that others can be told why their manager is missing
 * @param dataRows how many rows of the file describe someone
 */
public record Roster(Columns columns, List<ImportColumn> described, List<RosterRow> rows, int dataRows) {}
