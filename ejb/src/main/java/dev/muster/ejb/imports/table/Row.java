package dev.muster.ejb.imports.table;

import java.util.List;

/** @param number as a spreadsheet would show it */
public record Row(int number, List<Cell> cells) {

    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
