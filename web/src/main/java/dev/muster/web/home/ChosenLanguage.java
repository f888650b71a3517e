package dev.muster.web.home;

import dev.muster.common.access.Roles;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.application.ViewHandler;
import jakarta.faces.application.ViewHandlerWrapper;
import jakarta.faces.context.FacesContext;
import java.util.Locale;

/** Puts the user's own choice of language before the browser's, whose region still counts if they agree. */
public class ChosenLanguage extends ViewHandlerWrapper {
    public ChosenLanguage(ViewHandler wrapped) {
        super(wrapped);
    }

    @Override
    public Locale calculateLocale(FacesContext faces) {
        Locale ofBrowser = super.calculateLocale(faces);
        if (!faces.getExternalContext().isUserInRole(Roles.USER)) {
            return ofBrowser;
        }
        return CDI.current()
                .select(LanguageChoice.class)
                .get()
                .language()
                .filter(chosen -> !chosen.equals(ofBrowser.getLanguage()))
                .map(chosen -> chosen.equals("en") ? Locale.UK : Locale.forLanguageTag(chosen))
                .orElse(ofBrowser);
    }
}
