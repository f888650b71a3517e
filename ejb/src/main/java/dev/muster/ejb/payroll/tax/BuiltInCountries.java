package dev.muster.ejb.payroll.tax;

import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.uk.UnitedKingdom;
import dev.muster.ejb.payroll.us.UnitedStates;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;

/** The packs know nothing of the container, so they become beans here. */
@Dependent
class BuiltInCountries {
    @Produces
    CountryPack none() {
        return CountryPack.NONE;
    }

    @Produces
    CountryPack unitedKingdom() {
        return new UnitedKingdom();
    }

    @Produces
    CountryPack unitedStates() {
        return new UnitedStates();
    }
}
