package dev.muster.common.imports;

/** How to read an amount such as 1.234. */
public enum DecimalMark {
    POINT,
    COMMA
}
