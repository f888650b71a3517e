package dev.muster.ejb.assets;

import dev.muster.common.assets.AssetDetails;
import dev.muster.ejb.platform.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "asset")
public class StoredAsset {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String details = "";

    protected StoredAsset() {}

    long id() {
        return id;
    }

    AssetDetails details() {
        return Json.read(details, AssetDetails.class);
    }

    void describe(AssetDetails described) {
        details = Json.write(described);
    }
}
