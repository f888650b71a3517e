package dev.muster.web.home;

import dev.muster.ejb.home.UserPreferences;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Reads the choice once for a request, however often Faces asks. */
@RequestScoped
class LanguageChoice {
    @Inject
    private UserPreferences preferences;

    private Optional<String> language = Optional.empty();

    @PostConstruct
    void load() {
        language = preferences.language();
    }

    Optional<String> language() {
        return language;
    }
}
