package dev.muster.common.people;

/** Something that a change can set. */
public interface Field {
    /** The name in JSON and in {@link FieldValues}. */
    String key();
}
