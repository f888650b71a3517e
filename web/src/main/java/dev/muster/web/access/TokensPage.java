package dev.muster.web.access;

import static java.util.Objects.requireNonNull;

import dev.muster.common.access.ApiToken;
import dev.muster.common.access.NewToken;
import dev.muster.ejb.access.Tokens;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class TokensPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Tokens store;

    private List<ApiToken> tokens = List.of();
    private @Nullable String secret;

    private String name = "";
    private @Nullable LocalDate expiresOn;

    public void load() {
        tokens = store.list();
        expiresOn = LocalDate.now(ZoneId.systemDefault()).plusMonths(3);
    }

    public void create() {
        secret = store.create(new NewToken(name, requireNonNull(expiresOn))).secret();
        name = "";
        load();
    }

    public void revoke(long id) {
        store.revoke(id);
        secret = null;
        load();
    }

    public List<ApiToken> getTokens() {
        return tokens;
    }

    public @Nullable String getSecret() {
        return secret;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable LocalDate getExpiresOn() {
        return expiresOn;
    }

    public void setExpiresOn(@Nullable LocalDate expiresOn) {
        this.expiresOn = expiresOn;
    }
}
