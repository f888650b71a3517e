package dev.muster.ejb.changes;

import dev.muster.common.people.Field;
import java.util.List;

/** Supplies the choices of a field whose values another capability owns, such as the pay groups. */
public interface FieldChoices {
    Field field();

    List<String> choices();
}
