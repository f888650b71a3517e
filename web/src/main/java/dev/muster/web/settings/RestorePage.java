package dev.muster.web.settings;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.backup.Backups;
import dev.muster.web.shell.Notices;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class RestorePage {
    @Inject
    private Backups backups;

    @Inject
    private Notices notices;

    private @Nullable Part file;
    private boolean overwrite;

    public String restore() throws IOException {
        if (file == null) {
            throw Refusal.invalid("file", "general.required");
        }
        try (InputStream content = file.getInputStream()) {
            backups.restore(content, overwrite);
        }
        notices.success("settings.restored");
        return "/system.xhtml?faces-redirect=true";
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public boolean isOverwrite() {
        return overwrite;
    }

    public void setOverwrite(boolean overwrite) {
        this.overwrite = overwrite;
    }
}
