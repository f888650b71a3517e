package dev.muster.web.shell;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Sentences for the top of the next page, so that they outlive the redirect after a post. */
@Named
@SessionScoped
public class Notices implements Serializable {

    private static final long serialVersionUID = 1L;

    private final List<Notice> waiting = new ArrayList<>();

    public synchronized void success(String textKey, Object... arguments) {
        waiting.add(new Notice("good", Texts.of(textKey, arguments)));
    }

    public synchronized void warning(String textKey, Object... arguments) {
        waiting.add(new Notice("warn", Texts.of(textKey, arguments)));
    }

    /** Gives each notice once. */
    synchronized List<Notice> take() {
        List<Notice> taken = List.copyOf(waiting);
        waiting.clear();
        return taken;
    }

    /** A sentence, and the style class of its colour. */
    public record Notice(String tone, String text) implements Serializable {}
}
