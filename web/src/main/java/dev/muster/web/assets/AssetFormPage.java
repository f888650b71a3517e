package dev.muster.web.assets;

import static java.util.Objects.requireNonNull;

import dev.muster.common.assets.AssetDetails;
import dev.muster.ejb.assets.AssetRegister;
import dev.muster.ejb.assets.Assets;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes the asset that the parameter {@code id} names or, without it, records a new one. */
@Named
@ViewScoped
public class AssetFormPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private AssetRegister register;

    @Inject
    private Assets assets;

    @Inject
    private RegisterDay day;

    private long id;

    private AssetDetails.Kind kind = AssetDetails.Kind.CAR;
    private String name = "";
    private @Nullable String make;
    private @Nullable String model;
    private @Nullable String plate;
    private @Nullable String serialNumber;
    private @Nullable String address;
    private @Nullable String district;
    private boolean shared;
    private String supplier = "";
    private @Nullable String city;
    private @Nullable String region;
    private boolean leased;
    private @Nullable LocalDate acquiredOn;
    private @Nullable LocalDate disposedOn;

    public void load() {
        id = Inputs.id("id");
        acquiredOn = day.getDay();
        if (id != 0) {
            AssetDetails it = register.get(id).details();
            kind = it.kind();
            name = it.name();
            make = it.make();
            model = it.model();
            plate = it.plate();
            serialNumber = it.serialNumber();
            address = it.address();
            district = it.district();
            shared = it.shared();
            leased = it.leased();
            acquiredOn = it.acquiredOn();
            disposedOn = it.disposedOn();
            Optional.ofNullable(it.supplier()).ifPresent(from -> {
                supplier = from.name();
                city = from.city();
                region = from.region();
            });
        }
    }

    public String save() {
        var from = new AssetDetails.Supplier(supplier.strip(), Inputs.orNull(city), Inputs.orNull(region));
        return Redirects.to(
                "/assets/asset",
                "id",
                assets.save(
                                id == 0 ? null : id,
                                new AssetDetails(
                                        kind,
                                        name.strip(),
                                        Inputs.orNull(make),
                                        Inputs.orNull(model),
                                        Inputs.orNull(plate),
                                        Inputs.orNull(serialNumber),
                                        Inputs.orNull(address),
                                        Inputs.orNull(district),
                                        shared && kind == AssetDetails.Kind.HOUSING,
                                        from.equals(new AssetDetails.Supplier("", null, null)) ? null : from,
                                        leased,
                                        requireNonNull(acquiredOn),
                                        disposedOn))
                        .id());
    }

    public List<SelectItem> getKinds() {
        return Inputs.options("assets.kind.", List.of(AssetDetails.Kind.values()));
    }

    public long getId() {
        return id;
    }

    public AssetDetails.Kind getKind() {
        return kind;
    }

    public void setKind(AssetDetails.Kind kind) {
        this.kind = kind;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable String getMake() {
        return make;
    }

    public void setMake(@Nullable String make) {
        this.make = make;
    }

    public @Nullable String getModel() {
        return model;
    }

    public void setModel(@Nullable String model) {
        this.model = model;
    }

    public @Nullable String getPlate() {
        return plate;
    }

    public void setPlate(@Nullable String plate) {
        this.plate = plate;
    }

    public @Nullable String getSerialNumber() {
        return serialNumber;
    }

    public void setSerialNumber(@Nullable String serialNumber) {
        this.serialNumber = serialNumber;
    }

    public @Nullable String getAddress() {
        return address;
    }

    public void setAddress(@Nullable String address) {
        this.address = address;
    }

    public @Nullable String getDistrict() {
        return district;
    }

    public void setDistrict(@Nullable String district) {
        this.district = district;
    }

    public boolean isShared() {
        return shared;
    }

    public void setShared(boolean shared) {
        this.shared = shared;
    }

    public String getSupplier() {
        return supplier;
    }

    public void setSupplier(String supplier) {
        this.supplier = supplier;
    }

    public @Nullable String getCity() {
        return city;
    }

    public void setCity(@Nullable String city) {
        this.city = city;
    }

    public @Nullable String getRegion() {
        return region;
    }

    public void setRegion(@Nullable String region) {
        this.region = region;
    }

    public boolean isLeased() {
        return leased;
    }

    public void setLeased(boolean leased) {
        this.leased = leased;
    }

    public @Nullable LocalDate getAcquiredOn() {
        return acquiredOn;
    }

    public void setAcquiredOn(@Nullable LocalDate acquiredOn) {
        this.acquiredOn = acquiredOn;
    }

    public @Nullable LocalDate getDisposedOn() {
        return disposedOn;
    }

    public void setDisposedOn(@Nullable LocalDate disposedOn) {
        this.disposedOn = disposedOn;
    }
}
