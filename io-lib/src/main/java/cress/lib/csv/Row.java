package cress.lib.csv;

/** A row near the top of a table, held while the header is being looked for. */
record Row(String[] cells, RowScanner.Place place, boolean followsBlank) {
    /** The number of cells up to the last that is filled. */
    static int width(String[] cells) {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isBlank()) {
            width--;
        }
        return width;
    }

    int width() {
        return width(cells);
    }

    int filledCells() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isBlank() ? 0 : 1;
        }
        return filled;
    }

    boolean hasFigure() {
        for (String cell : cells) {
            if (Punctuation.isFigure(cell)) {
                return true;
            }
        }
        return false;
    }
}
