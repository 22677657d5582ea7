package org.glucoscope.formats.table;

/** A nested document, walked in order. */
interface Tree {
    interface Visitor {
        /** A record is one of a list. The fields of any other node count as those of the record around it. */
        void open(String name, boolean isRecord, int line);

        void field(String name, String text);

        /** Returns whether to go on. */
        boolean close();
    }

    void walk(Visitor visitor);
}
