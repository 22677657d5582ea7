package org.glucoscope.formats.rows;

/**
 * One column of a file, and what became of it.
 *
 * @param number Its place in its table, from 1.
 * @param name Its header or key; empty if it has none.
 * @param role What it was taken to hold.
 * @param table Which of the tables that were read it belongs to, from 1.
 */
public record FileColumn(int number, String name, ColumnRole role, int table) {}
