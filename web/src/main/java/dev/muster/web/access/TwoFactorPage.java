package dev.muster.web.access;

import dev.muster.common.access.TwoFactorProof;
import dev.muster.common.access.TwoFactorSetup;
import dev.muster.ejb.access.TwoFactor;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class TwoFactorPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private TwoFactor twoFactor;

    private @Nullable TwoFactorSetup setup;
    private @Nullable QrCode picture;
    private List<String> recoveryCodes = List.of();

    private String password = "";
    private String code = "";

    public boolean isEnabled() {
        return twoFactor.enabled();
    }

    public void begin() {
        setup = twoFactor.begin();
        picture = QrCode.of(setup.address());
    }

    public void confirm() {
        recoveryCodes = twoFactor.confirm(proof()).codes();
        setup = null;
    }

    public void disable() {
        twoFactor.disable(proof());
        recoveryCodes = List.of();
    }

    /** The page outlives this request in the session; the password must not. */
    private TwoFactorProof proof() {
        var proof = new TwoFactorProof(password, code);
        password = "";
        code = "";
        return proof;
    }

    public @Nullable TwoFactorSetup getSetup() {
        return setup;
    }

    public @Nullable QrCode getPicture() {
        return picture;
    }

    public List<String> getRecoveryCodes() {
        return recoveryCodes;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }
}
