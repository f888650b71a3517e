package dev.muster.common.imports;

/** How to read a date such as 04/03/2020. */
public enum DateOrder {
    DMY,
    MDY
}
