package dev.muster.web.payroll;

import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.payroll.payment.PayerAddress;
import dev.muster.web.shell.Inputs;
import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The inputs for the account that a pay group pays from. */
public class PayerForm implements Serializable {
    private String name = "";

    private @Nullable String iban;

    private @Nullable String bic;

    private @Nullable String routingNumber;

    private @Nullable String companyId;

    private String street = "";

    private String postcode = "";

    private String town = "";

    private String country = "";

    void show(Payer payer) {
        name = payer.name();
        iban = payer.iban();
        bic = payer.bic();
        routingNumber = payer.routingNumber();
        companyId = payer.companyId();
        Optional.ofNullable(payer.address()).ifPresent(address -> {
            street = Objects.toString(address.street(), "");
            postcode = Objects.toString(address.postcode(), "");
            town = address.town();
            country = address.country();
        });
    }
    /** Null if all was left empty. */
    @Nullable
    Payer entered() {
        PayerAddress address = (street + postcode + town + country).isBlank()
                ? null
                : new PayerAddress(
                        Inputs.orNull(street),
                        Inputs.orNull(postcode),
                        town.strip(),
                        country.strip().toUpperCase(Locale.ROOT));
        var payer = new Payer(name.strip(), iban, bic, routingNumber, companyId, address);
        return payer.equals(new Payer("", null, null, null, null, null)) ? null : payer;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable String getIban() {
        return iban;
    }

    public void setIban(@Nullable String iban) {
        this.iban = iban;
    }

    public @Nullable String getBic() {
        return bic;
    }

    public void setBic(@Nullable String bic) {
        this.bic = bic;
    }

    public @Nullable String getRoutingNumber() {
        return routingNumber;
    }

    public void setRoutingNumber(@Nullable String routingNumber) {
        this.routingNumber = routingNumber;
    }

    public @Nullable String getCompanyId() {
        return companyId;
    }

    public void setCompanyId(@Nullable String companyId) {
        this.companyId = companyId;
    }

    public String getStreet() {
        return street;
    }

    public void setStreet(String street) {
        this.street = street;
    }

    public String getPostcode() {
        return postcode;
    }

    public void setPostcode(String postcode) {
        this.postcode = postcode;
    }

    public String getTown() {
        return town;
    }

    public void setTown(String town) {
        this.town = town;
    }

    public String getCountry() {
        return country;
    }

    public void setCountry(String country) {
        this.country = country;
    }
}
