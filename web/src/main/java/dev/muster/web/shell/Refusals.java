package dev.muster.web.shell;

import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Outages;
import jakarta.ejb.EJBAccessException;
import jakarta.faces.FacesException;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a bean's refusal becomes something to see. After a post, each problem goes beside the input
 * whose id is its field, or else on top. A page that cannot be shown at all becomes an error page.
 */
public final class Refusals {

    private static final Pattern NOT_IN_AN_ID = Pattern.compile("[^A-Za-z0-9]");

    private Refusals() {}

    public static void show(List<Problem> problems) {
        problems.forEach(problem -> show(problem.field(), Texts.of(problem)));
    }

    /** Shows a sentence beside the field's input, or on top if the page has none. */
    public static void show(@Nullable String field, String text) {
        FacesContext faces = FacesContext.getCurrentInstance();
        Optional<UIInput> input = field == null ? Optional.empty() : input(faces, inputId(field));
        input.ifPresent(found -> found.setValid(false));
        faces.addMessage(
                input.map(UIInput::getClientId).orElse(null),
                new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text));
        faces.validationFailed();
    }

    /** The id that a field's input must have. An id cannot hold the dots and spaces that a field's name can. */
    public static String inputId(String field) {
        return NOT_IN_AN_ID
                .matcher(field)
                .replaceAll(found ->
                        found.group().equals(".") ? "-" : "_" + found.group().codePointAt(0));
    }

    /** Shows the refusal among the causes of the failure, and says whether there was one. */
    static boolean showCause(FacesContext faces, Throwable failure) {
        boolean pageStands = faces.isPostback() && faces.getCurrentPhaseId() != PhaseId.RENDER_RESPONSE;
        Optional<Refusal> refusal = cause(failure, Refusal.class).or(() -> Outages.behind(failure));
        if (refusal.isEmpty() && cause(failure, EJBAccessException.class).isEmpty()) {
            return false;
        }
        if (!pageStands) {
            errorPage(faces, refusal.map(Refusals::status).orElse(HttpServletResponse.SC_FORBIDDEN));
        } else if (refusal.isPresent()) {
            show(refusal.get().problems());
        } else {
            show(null, Texts.of("shell.error.403.text"));
        }
        return true;
    }

    static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private static int status(Refusal refusal) {
        return switch (refusal.kind()) {
            case FORBIDDEN -> HttpServletResponse.SC_FORBIDDEN;
            case NOT_FOUND -> HttpServletResponse.SC_NOT_FOUND;
            case UNAVAILABLE, DISK_FULL -> refusal.kind().status();
            default -> HttpServletResponse.SC_BAD_REQUEST;
        };
    }

    private static void errorPage(FacesContext faces, int status) {
        try {
            faces.getExternalContext().responseReset();
            faces.getExternalContext().responseSendError(status, null);
            faces.responseComplete();
        } catch (IOException e) {
            throw new FacesException(e);
        }
    }

    private static Optional<UIInput> input(FacesContext faces, String id) {
        List<UIInput> found = new ArrayList<>();
        var hints = EnumSet.of(VisitHint.SKIP_UNRENDERED, VisitHint.SKIP_ITERATION);
        faces.getViewRoot().visitTree(VisitContext.createVisitContext(faces, null, hints), (visit, component) -> {
            // View parameters are inputs too, but have nowhere to show a message.
            if (component instanceof UIInput input && input.getRendererType() != null && id.equals(input.getId())) {
                found.add(input);
            }
            return VisitResult.ACCEPT;
        });
        return found.stream().findFirst();
    }
}
