package dev.muster.web.settings;

import dev.muster.common.settings.LogLevel;
import dev.muster.ejb.installation.LogLevels;
import dev.muster.web.shell.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.List;

@Named
@RequestScoped
public class LogLevelsPage {
    @Inject
    private LogLevels levels;

    private String logger = "dev.muster";
    private LogLevel.Detail level = LogLevel.Detail.INFO;

    public List<LogLevel> getChanged() {
        return levels.list();
    }

    public List<SelectItem> getDetails() {
        return Arrays.stream(LogLevel.Detail.values()).map(SelectItem::new).toList();
    }

    public String save() {
        levels.set(new LogLevel(logger.strip(), level));
        return Redirects.to("/system");
    }

    public String getLogger() {
        return logger;
    }

    public void setLogger(String logger) {
        this.logger = logger;
    }

    public LogLevel.Detail getLevel() {
        return level;
    }

    public void setLevel(LogLevel.Detail level) {
        this.level = level;
    }
}
