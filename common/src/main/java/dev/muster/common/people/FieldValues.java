package dev.muster.common.people;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a change sets, or those that someone has on a day, each spelled as its {@link FieldType} says. In a
 * change, a field that is present with a null value is cleared, and one that is absent stays as it is.
 *
 * <p>Immutable. Two small sorted arrays take a third of a map's memory, which counts with a whole register loaded.
 */
public final class FieldValues implements Serializable {
    public static final FieldValues NONE = new FieldValues(new String[0], new String[0]);
    private static final long serialVersionUID = 1L;

    private final String[] keys;
    private final @Nullable String[] texts;

    private FieldValues(String[] keys, @Nullable String[] texts) {
        this.keys = keys;
        this.texts = texts;
    }

    public static FieldValues of(Field field, @Nullable Object value) {
        return NONE.with(field, value);
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<String> keys() {
        return Collections.unmodifiableList(Arrays.asList(keys));
    }

    public boolean isEmpty() {
        return keys.length == 0;
    }

    public boolean has(Field field) {
        return has(field.key());
    }

    public boolean has(String key) {
        return Arrays.binarySearch(keys, key) >= 0;
    }

    public @Nullable String text(Field field) {
        return text(field.key());
    }

    public @Nullable String text(String key) {
        int index = Arrays.binarySearch(keys, key);
        return index < 0 ? null : texts[index];
    }

    public @Nullable BigDecimal decimal(Field field) {
        String text = text(field);
        return text == null ? null : new BigDecimal(text);
    }

    public @Nullable LocalDate date(Field field) {
        String text = text(field);
        return text == null ? null : LocalDate.parse(text);
    }

    public boolean yes(Field field) {
        return Boolean.parseBoolean(text(field));
    }

    public List<String> choices(Field field) {
        String text = text(field);
        return text == null ? List.of() : List.of(text.split(",", -1));
    }

    public FieldValues with(Field field, @Nullable Object value) {
        return builder().setAll(this).set(field, value).build();
    }

    /** These values after a change. Cleared fields are absent from the result. */
    public FieldValues after(FieldValues change) {
        if (isEmpty() && !Arrays.asList(change.texts).contains(null)) {
            return change;
        }
        Builder merged = builder().setAll(this).setAll(change);
        merged.values.values().removeIf(Objects::isNull);
        return merged.build();
    }

    /** The part of a change that would alter these values. */
    public FieldValues differencesIn(FieldValues change) {
        return change.only(key -> !Objects.equals(text(key), change.text(key)));
    }

    public FieldValues only(Predicate<String> wanted) {
        Builder kept = builder().setAll(this);
        return kept.values.keySet().removeIf(wanted.negate()) ? kept.build() : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldValues that && Arrays.equals(keys, that.keys) && Arrays.equals(texts, that.texts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(keys) + Arrays.hashCode(texts);
    }

    /** Names the fields alone, so that no salary or bank account reaches a log. */
    @Override
    public String toString() {
        return Arrays.toString(keys);
    }

    public static final class Builder {
        private final SortedMap<String, @Nullable String> values = new TreeMap<>();

        private Builder() {}

        public Builder set(Field field, @Nullable Object value) {
            return set(field.key(), value);
        }

        /** Takes text, or a number, date, boolean or enum constant. Null clears the field. */
        public Builder set(String key, @Nullable Object value) {
            values.put(key, value == null ? null : value.toString());
            return this;
        }

        public Builder setAll(FieldValues others) {
            for (int i = 0; i < others.keys.length; i++) {
                values.put(others.keys[i], others.texts[i]);
            }
            return this;
        }

        public FieldValues build() {
            return new FieldValues(
                    values.keySet().toArray(new String[0]), values.values().toArray(new String[0]));
        }
    }
}
