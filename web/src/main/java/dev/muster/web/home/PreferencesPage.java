package dev.muster.web.home;

import dev.muster.common.home.Preferences;
import dev.muster.common.home.Tile;
import dev.muster.ejb.home.UserPreferences;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Redirects;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class PreferencesPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private UserPreferences preferences;

    @Inject
    private dev.muster.web.access.Caller caller;

    private List<Tile> order = new ArrayList<>();

    private final Set<Tile> shown = EnumSet.noneOf(Tile.class);
    private @Nullable String language;

    public void load() {
        Preferences current = preferences.get();
        language = current.language();
        shown.addAll(current.tiles());
        Stream.concat(current.tiles().stream(), Arrays.stream(Tile.values()))
                .distinct()
                .filter(tile -> tile.isOpenTo(caller.getIdentity()))
                .forEach(order::add);
    }

    public Tick tickOf(Tile tile) {
        return new Tick(tile);
    }

    public void moveUp(Tile tile) {
        int place = order.indexOf(tile);
        Collections.swap(order, place, Math.max(0, place - 1));
    }

    public String save() {
        preferences.save(new Preferences(
                Inputs.orNull(language), order.stream().filter(shown::contains).toList()));
        return Redirects.to("/index");
    }

    public List<SelectItem> getLanguages() {
        return Preferences.LANGUAGES.stream()
                .map(Locale::forLanguageTag)
                .map(own -> new SelectItem(own.getLanguage(), own.getDisplayLanguage(own)))
                .toList();
    }

    /** A tile's check box. */
    public final class Tick {
        private final Tile tile;

        Tick(Tile tile) {
            this.tile = tile;
        }

        public boolean isOn() {
            return shown.contains(tile);
        }

        public void setOn(boolean on) {
            if (on) {
                shown.add(tile);
            } else {
                shown.remove(tile);
            }
        }
    }

    public List<Tile> getOrder() {
        return order;
    }

    public @Nullable String getLanguage() {
        return language;
    }

    public void setLanguage(@Nullable String language) {
        this.language = language;
    }
}
