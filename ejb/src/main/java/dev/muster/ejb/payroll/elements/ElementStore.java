package dev.muster.ejb.payroll.elements;

import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

@ApplicationScoped
public class ElementStore {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Sql sql;

    /** By code. */
    public List<PayElement> all() {
        SortedMap<String, List<ElementSettings>> versions = new TreeMap<>();
        sql.each("SELECT code, settings FROM pay_element ORDER BY code, effective", row -> versions.computeIfAbsent(
                        row.getString(1), code -> new ArrayList<>())
                .add(Json.read(row.getString(2), ElementSettings.class)));
        return versions.entrySet().stream()
                .map(element -> new PayElement(element.getKey(), List.copyOf(element.getValue())))
                .toList();
    }

    public Optional<PayElement> find(String code) {
        return all().stream().filter(element -> element.code().equals(code)).findFirst();
    }

    public List<Assignment> assignments() {
        return entities
                .createQuery("SELECT a FROM StoredAssignment a ORDER BY a.id", StoredAssignment.class)
                .getResultList()
                .stream()
                .map(StoredAssignment::view)
                .toList();
    }

    void put(String code, ElementSettings settings) {
        sql.update("DELETE FROM pay_element WHERE code = ? AND effective = ?", code, settings.effective());
        sql.update(
                "INSERT INTO pay_element (code, effective, settings) VALUES (?, ?, ?)",
                code,
                settings.effective(),
                Json.write(settings));
    }
}
