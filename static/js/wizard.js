// Saves the page as it is typed in, and shows the recalculated lines. The wizard also works without this.

import { patch } from "./patch.js";

const PAUSE_MS = 350;
const RETRY_MS = 3000;

const form = document.getElementById("wizard");
const indicator = document.getElementById("save-state");
const conflict = document.getElementById("conflict");

let timer = null;
let saving = null; // One request at a time: each is made from the answer to the one before.
let unsaved = false;
let leaving = false;
let typedIn = null; // The field that has had keystrokes since it got the focus.
let tidyText = null; // What the server makes of that field; it is shown once the focus leaves.

const shownTwin = (field) => document.getElementById(`shown-${field.name}`);
const fields = (root) => [...root.querySelectorAll("[id^='field-'][form='wizard']:not(:disabled)")];
const textOf = (field) => (field.type === "checkbox" ? (field.checked ? field.value : "") : field.value);

function setText(field, text) {
  if (textOf(field) === text) return;
  if (field.type === "checkbox") {
    field.checked = text === field.value;
    return;
  }
  const whollySelected = field.selectionStart === 0 && field.selectionEnd === field.value.length;
  field.value = text;
  if (whollySelected && field === document.activeElement) field.select();
}

function report(state) {
  indicator.textContent = indicator.dataset[state] ?? "";
  indicator.dataset.state = state;
}

// While a row is half typed there is nothing to draw. The last picture stays, faded, so that the page does not jump.
function keepPicture(page) {
  const [present, fresh] = [document, page].map((root) => root.getElementById("picture"));
  if (!present || !fresh || fresh.hasChildNodes()) return;
  fresh.append(...present.cloneNode(true).childNodes);
  fresh.classList.add("is-stale");
}

function show(page, sent) {
  const before = new Map(fields(document).map((field) => [field, textOf(field)]));
  keepPicture(page);
  for (const region of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(region.id);
    if (fresh) patch(region, fresh);
    window.htmx?.process(region);
  }
  for (const [field, text] of before) {
    if (!field.isConnected || field.disabled) continue;
    const saved = page.getElementById(`shown-${field.name}`)?.value;
    const posted = sent.get(field.name) ?? "";
    const keep = field === typedIn || text !== posted || saved === undefined;
    setText(field, keep ? text : saved);
    shownTwin(field).value = keep ? posted : saved;
    if (field === typedIn) tidyText = saved ?? null;
  }
}

async function post(action) {
  const sent = new FormData(form);
  sent.set("_action", action);
  unsaved = false;
  report("saving");
  let response, page;
  try {
    const body = new URLSearchParams(sent);
    response = await fetch(location.href, { method: "POST", body, headers: { "X-Live-Update": "1" } });
    if (response.status >= 500) throw new Error(response.statusText);
    page = new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    unsaved = true;
    report("offline");
    timer = setTimeout(() => save(action), RETRY_MS);
    return;
  }
  if (response.status === 409) {
    unsaved = true;
    const isNews = !conflict.hasChildNodes();
    conflict.replaceChildren(...page.getElementById("conflict").childNodes);
    if (isNews) conflict.scrollIntoView({ block: "nearest" });
    report("conflict");
  } else if (response.ok && page.getElementById("lines")) {
    if (response.redirected) {
      // The first save made the project, which has an address of its own.
      history.replaceState(null, "", response.url);
      patch(document.querySelector(".site-header"), page.querySelector(".site-header"));
    }
    conflict.replaceChildren();
    show(page, sent);
    if (!unsaved) report("saved");
  } else {
    unsaved = true;
    report("refused");
  }
}

async function save(action = "save") {
  while (saving) await saving;
  clearTimeout(timer);
  if (leaving || (action === "save" && !unsaved)) return;
  saving = post(action).finally(() => (saving = null));
  await saving;
}

function saveSoon(field) {
  typedIn = field?.type === "text" ? field : null;
  tidyText = null;
  unsaved = true;
  report("saving");
  clearTimeout(timer);
  timer = setTimeout(save, typedIn ? PAUSE_MS : 0);
}

function differsFromMarkup(field) {
  if (field.type === "checkbox") return field.checked !== field.defaultChecked;
  if (!field.options) return field.value !== field.defaultValue;
  return field.value !== (field.querySelector("[selected]") ?? field.options[0]).value;
}

document.addEventListener("input", ({ target }) => {
  if (target.form === form) saveSoon(target);
});

// On a slow line the page can be typed in before this script arrives.
const editedEarly = fields(document).filter(differsFromMarkup);
if (editedEarly.length) saveSoon(editedEarly.find((field) => field === document.activeElement));

document.addEventListener("focusout", ({ target }) => {
  if (target !== typedIn || !document.hasFocus()) return;
  if (tidyText !== null && !unsaved && !saving) target.value = shownTwin(target).value = tidyText;
  typedIn = null;
});

document.addEventListener("submit", async (event) => {
  const { target, submitter } = event;
  if (target === form && submitter?.hasAttribute("data-stay")) {
    event.preventDefault();
    const row = submitter.closest(".entry");
    const hadFocus = submitter === document.activeElement;
    const next = submitter.dataset.focus;
    typedIn = null;
    await save(submitter.value);
    if (hadFocus && next) document.getElementById(next)?.focus();
    else if (hadFocus && !submitter.isConnected) row?.querySelector("[id^='field-']").focus();
  } else if (leaving) {
    event.preventDefault();
  } else if (saving || (unsaved && target !== form && indicator.dataset.state === "saving")) {
    event.preventDefault();
    await save();
    // A form ignores a request made while its own submit event is being handled.
    setTimeout(() => target.requestSubmit(submitter?.isConnected ? submitter : undefined));
  } else if (target === form || conflict.contains(target)) {
    leaving = true;
    setTimeout(() => (leaving = false), RETRY_MS); // in case the navigation is cancelled
  }
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]");
  const plain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.defaultPrevented);
  if (!link || !plain || indicator.dataset.state !== "saving") return;
  event.preventDefault();
  await save();
  if (!unsaved) location.assign(link.href);
});

addEventListener("beforeunload", (event) => {
  if ((unsaved || saving) && !leaving) event.preventDefault();
});

document.addEventListener("visibilitychange", () => {
  if (document.hidden) save();
});

addEventListener("pageshow", (event) => {
  if (event.persisted) location.reload();
});

if (new URLSearchParams(location.search).has("check")) document.querySelector("[aria-invalid='true']")?.focus();
