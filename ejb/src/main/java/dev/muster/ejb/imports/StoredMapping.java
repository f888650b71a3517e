package dev.muster.ejb.imports;

import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.SavedMapping;
import dev.muster.ejb.platform.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "saved_mapping")
public class StoredMapping {
    @Id
    private String name;

    private String options;

    protected StoredMapping() {}

    StoredMapping(String name, ImportOptions options) {
        this.name = name;
        this.options = Json.write(options);
    }

    SavedMapping view() {
        return new SavedMapping(name, Json.read(options, ImportOptions.class));
    }
}
