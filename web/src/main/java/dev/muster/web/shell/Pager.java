package dev.muster.web.shell;

import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * The position in the page's list. It lives in the address, so it survives the back button and a bookmark. Cursors
 * only lead forwards, so the address also holds the latest few that led here.
 */
@Named
@RequestScoped
public class Pager {

    private static final int ROWS = 25;
    private static final int CURSORS_KEPT = 20;
    private static final String NUMBER = "page";
    private static final String CURSORS = "after";

    @Inject
    private HttpServletRequest request;

    public Paging paging() {
        List<String> cursors = cursors();
        return new Paging(ROWS, cursors.isEmpty() ? null : cursors.get(cursors.size() - 1));
    }

    /** Counted from 1. */
    public int getNumber() {
        String number = request.getParameter(NUMBER);
        return number != null && number.matches("[1-9]\\d{0,6}") ? Integer.parseInt(number) : 1;
    }

    public String range(Page<?> page) {
        long before = (getNumber() - 1L) * ROWS;
        return page.items().isEmpty()
                ? ""
                : Texts.of(
                        "shell.pager.range", before + 1, before + page.items().size(), page.total());
    }

    public String first() {
        return address(1, List.of());
    }

    public String previous() {
        List<String> cursors = cursors();
        return cursors.size() < 2 ? first() : address(getNumber() - 1, cursors.subList(0, cursors.size() - 1));
    }

    public String next(Page<?> page) {
        List<String> cursors = new ArrayList<>(cursors());
        cursors.add(Objects.requireNonNull(page.next()));
        return address(getNumber() + 1, cursors.subList(Math.max(0, cursors.size() - CURSORS_KEPT), cursors.size()));
    }

    private List<String> cursors() {
        String[] cursors = request.getParameterValues(CURSORS);
        return cursors == null ? List.of() : List.of(cursors);
    }

    private String address(int number, List<String> cursors) {
        StringJoiner address = new StringJoiner("&", request.getRequestURI() + "?", "");
        request.getParameterMap().forEach((name, values) -> {
            if (!name.equals(NUMBER) && !name.equals(CURSORS)) {
                address.add(pair(name, values[0]));
            }
        });
        address.add(NUMBER + "=" + number);
        cursors.forEach(cursor -> address.add(pair(CURSORS, cursor)));
        return address.toString();
    }

    private static String pair(String name, String value) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8) + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}
