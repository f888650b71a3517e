package dev.muster.web.people;

import dev.muster.common.people.FieldDefinition;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Refusals;
import dev.muster.web.shell.Texts;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One field of the employee form. It holds the text that a change would carry, and offers it in each input's type. */
public class FieldInput implements Serializable {

    private static final long serialVersionUID = 1L;

    private final FieldDefinition definition;
    private @Nullable String stored;
    private @Nullable String text;

    FieldInput(FieldDefinition definition) {
        this.definition = definition;
    }

    /** Takes the register's value, which replaces what is shown unless the user has changed that. */
    void startFrom(@Nullable String value) {
        if (!changed()) {
            text = value;
        }
        stored = value;
    }

    boolean changed() {
        return !Objects.equals(stored, text);
    }

    public FieldDefinition getDefinition() {
        return definition;
    }

    public String getId() {
        return Refusals.inputId(definition.key());
    }

    public String getLabel() {
        return definition.label(Texts.pageLocale());
    }

    public @Nullable String getText() {
        return text;
    }

    public void setText(@Nullable String typed) {
        text = Inputs.orNull(typed);
    }

    public @Nullable BigDecimal getAmount() {
        return text == null ? null : new BigDecimal(text);
    }

    public void setAmount(@Nullable BigDecimal amount) {
        text = amount == null ? null : amount.toPlainString();
    }

    public @Nullable LocalDate getDay() {
        return text == null ? null : LocalDate.parse(text);
    }

    public void setDay(@Nullable LocalDate day) {
        text = day == null ? null : day.toString();
    }

    public boolean isYes() {
        return Boolean.parseBoolean(text);
    }

    /** A box left unticked on a field that was never set is no change. */
    public void setYes(boolean yes) {
        text = yes == Boolean.parseBoolean(stored) ? stored : String.valueOf(yes);
    }

    public List<String> getChosen() {
        return text == null ? List.of() : List.of(text.split(",", -1));
    }

    public void setChosen(List<String> chosen) {
        text = chosen.isEmpty() ? null : String.join(",", chosen);
    }
}
