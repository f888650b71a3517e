// Small comforts on top of the server's pages. Each is switched on by a data attribute, so pages hold no script.
"use strict";
(() => {
  const root = document.documentElement;
  if (localStorage.getItem("theme")) {
    root.dataset.theme = localStorage.getItem("theme");
  }

  function switchTheme() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
    if (root.dataset.theme === system) {
      localStorage.removeItem("theme");
    } else {
      localStorage.setItem("theme", root.dataset.theme);
    }
  }

  function showMenu(open) {
    const button = document.querySelector("[data-menu]");
    const sidebar = document.getElementById("sidebar");
    if (button && sidebar.classList.contains("open") !== open) {
      sidebar.classList.toggle("open", open);
      button.setAttribute("aria-expanded", String(open));
      (open ? sidebar.querySelector("a") : button).focus();
    }
  }

  // A form with data-live="ID" searches as one types: it fetches its own result and swaps that element in.
  let searchTimer;
  let runningSearch;
  async function search(form) {
    runningSearch?.abort();
    runningSearch = new AbortController();
    const filled = [...new FormData(form)].filter(([, value]) => value !== "");
    const query = `?${new URLSearchParams(filled)}`;
    try {
      const response = await fetch((form.getAttribute("action") ?? "") + query, {signal: runningSearch.signal});
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      document.getElementById(form.dataset.live).replaceChildren(...page.getElementById(form.dataset.live).childNodes);
      history.replaceState(null, "", query);
    } catch (failure) {
      // Whatever came instead of a result, such as the sign-in page, is best seen whole.
      if (failure.name !== "AbortError") {
        location.assign(query);
      }
    }
  }

  // A link with data-branch opens a branch of the org chart below its person, or adds the next people to its own.
  async function openBranch(link) {
    const item = link.closest("li");
    const open = item.querySelector(":scope > ul");
    if (open) {
      open.hidden = !open.hidden;
      link.setAttribute("aria-expanded", String(!open.hidden));
    } else if (!link.ariaBusy) {
      link.ariaBusy = "true";
      const page = await fetch(link.href).then(response => response.text(), () => "");
      const branch = new DOMParser().parseFromString(page, "text/html").querySelector(".org");
      link.ariaBusy = null;
      if (!branch) {
        location.assign(link.href);
      } else if (link.dataset.branch === "more") {
        item.replaceWith(...branch.children);
      } else {
        item.append(branch);
        link.setAttribute("aria-expanded", "true");
      }
    }
  }

  document.addEventListener("click", event => {
    if (event.target.matches("[data-branch]")) {
      event.preventDefault();
      openBranch(event.target);
    }
  });

  // PrimeFaces gives a picker's id to its wrapper, and calls the list of those picked a list box, which it is not.
  function labelPickers() {
    for (const picker of document.querySelectorAll(".field .ui-autocomplete")) {
      picker.closest(".field").querySelector("label").htmlFor = `${picker.id}_input`;
      const picked = picker.querySelector("ul[role=listbox]");
      if (picked) {
        const plain = () => [picked, ...picked.children].forEach(part => {
          ["role", "aria-orientation", "aria-selected"].forEach(name => part.removeAttribute(name));
        });
        plain();
        new MutationObserver(plain).observe(picked, {childList: true});
      }
    }
  }

  function markProblems() {
    for (const field of document.querySelectorAll(".field:has(.field-note)")) {
      const wrong = field.querySelector(".field-error") !== null;
      for (const control of field.querySelectorAll("input:not([type=hidden]), select")) {
        control.setAttribute("aria-invalid", String(wrong));
        control.setAttribute("aria-describedby", field.querySelector(".field-note").id);
      }
    }
  }

  function goToFirstProblem() {
    document.querySelectorAll("details:has(.field-error)").forEach(section => section.open = true);
    document.querySelector("[aria-invalid=true]")?.focus();
    document.querySelector("#notices .bad")?.scrollIntoView({block: "center"});
  }

  let wizardStep;
  function showNewStepFromItsTop() {
    const step = document.querySelector("[aria-current=step]")?.textContent;
    if (wizardStep && step !== wizardStep) {
      scrollTo(0, 0);
    }
    wizardStep = step;
  }

  function followAjax({status, source}) {
    const submitted = source?.type === "submit";
    if (submitted) {
      root.classList.toggle("busy", status === "begin");
    }
    if (status === "success") {
      showNewStepFromItsTop();
      labelPickers();
      markProblems();
      if (submitted) {
        goToFirstProblem();
      }
    }
  }

  // Capturing lets this stop a click before Faces sees it: a second one while busy, or one that is not confirmed.
  document.addEventListener("click", event => {
    const button = event.target.closest("[type=submit]");
    if (button && (root.classList.contains("busy") || (button.dataset.confirm && !confirm(button.dataset.confirm)))) {
      event.preventDefault();
      event.stopPropagation();
    } else if (button?.dataset.sends) {
      // The request may have to wait behind a field's own, and a second click must not get in meanwhile.
      root.classList.add("busy");
    }
  }, true);

  document.addEventListener("click", ({target}) => {
    if (target.closest("[data-theme-switch]")) {
      switchTheme();
    } else if (target.closest("[data-print]")) {
      print();
    } else if (!target.closest("#sidebar")) {
      showMenu(target.closest("[data-menu]") !== null);
    }
  });

  document.addEventListener("keydown", ({key}) => key === "Escape" && showMenu(false));

  document.addEventListener("input", ({target}) => {
    if (target.form?.dataset.live) {
      clearTimeout(searchTimer);
      searchTimer = setTimeout(() => search(target.form), 200);
    }
  });

  // A date that is being typed changes with every digit, so only one picked from the calendar is sent at once.
  let typing = false;
  document.addEventListener("keydown", () => typing = true);
  document.addEventListener("pointerdown", () => typing = false);
  document.addEventListener("change", ({target}) => {
    if (target.matches("[data-send-when-picked]") && !typing) {
      target.form.requestSubmit();
    }
  });

  addEventListener("beforeprint", () => document.querySelectorAll(".pay-line").forEach(line => line.open = true));

  document.addEventListener("DOMContentLoaded", () => {
    showNewStepFromItsTop();
    labelPickers();
    markProblems();
    // One person alone is no chart, so their branch starts open.
    document.querySelector(".org > li:only-child [data-branch=below]")?.click();
    goToFirstProblem();
    window.faces?.ajax.addOnEvent(followAjax);
    window.faces?.ajax.addOnError(() => root.classList.remove("busy"));
  });
})();
