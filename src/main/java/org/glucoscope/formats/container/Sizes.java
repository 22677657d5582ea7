package org.glucoscope.formats.container;

/**
 * What may come out of the files of one request, in bytes after decompression.
 *
 * @param healthExports All Apple Health exports that are too large to keep, of which only an extract counts towards the rest.
 */
public record Sizes(long file, long total, long healthExports, int entries) {}
