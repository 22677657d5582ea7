package org.glucoscope.formats.table;

import java.util.List;
import org.glucoscope.warnings.Warning;

/** Another table's rows in a new arrangement. */
public abstract class TableView extends StreamedTable {
    protected final Table base;

    protected TableView(Table base) {
        this.base = base;
    }

    @Override
    public String sheetName() {
        return base.sheetName();
    }

    @Override
    public boolean countsFrom1904() {
        return base.countsFrom1904();
    }

    @Override
    public boolean favoursDecimalComma() {
        return base.favoursDecimalComma();
    }

    @Override
    public List<Warning> warnings() {
        return base.warnings();
    }
}
