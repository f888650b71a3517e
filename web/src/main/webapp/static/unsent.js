// Keeps what was typed into a form while its user signs in again, or while an expired page is loaded afresh.
"use strict";
(() => {
  const KEY = "unsent";
  const here = () => location.pathname + location.search;
  const user = () => document.querySelector("main")?.dataset.user;

  // Only fields that were touched are kept, so that the rest show what is stored by then.
  const touched = new Set();
  let waiting = null;

  function note({target}) {
    const field = target.closest("main form[method=post] .field");
    field?.querySelectorAll("input:not([type=password], [type=file]), select, textarea")
      .forEach(control => touched.add(control.id));
  }

  function keep() {
    const values = [...touched].map(id => document.getElementById(id)).filter(Boolean)
      .map(control => [control.id, control.type === "checkbox" ? control.checked : control.value]);
    if (user() && values.length > 0) {
      sessionStorage.setItem(KEY, JSON.stringify({page: here(), user: user(), values}));
    }
  }

  // A list that other inputs depend on renders the form again, so those go first, one a request.
  function putBack() {
    const present = waiting.map(([id, value]) => [document.getElementById(id), value]).filter(([control]) => control);
    const leading = present.find(([control, value]) => control.matches("select[onchange]")
      && control.value !== value && [...control.options].some(option => option.value === value));
    for (const [control, value] of leading ? [leading] : present) {
      control[control.type === "checkbox" ? "checked" : "value"] = value;
      control.closest("details")?.setAttribute("open", "");
      touched.add(control.id);
    }
    if (leading) {
      waiting = waiting.filter(([id]) => id !== leading[0].id);
      leading[0].dispatchEvent(new Event("change"));
    } else {
      waiting = null;
      document.getElementById("unsent").hidden = present.length === 0;
    }
  }

  function arrive() {
    const kept = JSON.parse(sessionStorage.getItem(KEY));
    sessionStorage.removeItem(KEY);
    if (location.pathname === "/sign-in.xhtml") {
      if (kept?.interrupted || (kept && new URLSearchParams(location.search).get("next") === kept.page)) {
        sessionStorage.setItem(KEY, JSON.stringify({...kept, interrupted: true}));
      }
    } else if (kept?.page === here() && kept.user === user()
        && (kept.interrupted || document.querySelector("[data-expired=true]"))) {
      waiting = kept.values;
      window.faces?.ajax.addOnEvent(({status}) => status === "success" && waiting && putBack());
      putBack();
    }
  }

  document.addEventListener("input", note);
  document.addEventListener("change", note);
  addEventListener("pagehide", keep);
  addEventListener("load", arrive);
})();
