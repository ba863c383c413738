// A link marked data-download shows that its document is being made, waits in a full queue, and reports a refusal.

(() => {
  const words = document.currentScript.dataset;
  const pause = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));

  function noteBeside(link) {
    const holder = link.parentElement;
    let note = holder.querySelector(":scope > .download-note");
    if (!note) {
      note = holder.appendChild(document.createElement("span"));
      note.className = "download-note";
      note.setAttribute("role", "status");
    }
    return note;
  }

  function keep(blob, disposition) {
    const [, encoded, plain] = disposition.match(/filename\*=utf-8''(.+)|filename="(.+)"/i) ?? [];
    const saver = document.createElement("a");
    saver.href = URL.createObjectURL(blob);
    saver.download = encoded ? decodeURIComponent(encoded) : (plain ?? "");
    saver.click();
    setTimeout(() => URL.revokeObjectURL(saver.href), 60_000);
  }

  async function inTurn(url, note) {
    let response = await fetch(url);
    while (response.status === 503 && response.headers.has("Retry-After")) {
      note.textContent = words.queued;
      await pause(Number(response.headers.get("Retry-After")) + Math.random());
      response = await fetch(url);
    }
    return response;
  }

  // An archive is made in steps: each answer tells of the next. Returns the answer that refused one, if any.
  async function prepare(url, note) {
    while (url) {
      const response = await inTurn(url, note);
      if (!response.ok || response.redirected) return response;
      const step = await response.json();
      const bar = Object.assign(document.createElement("progress"), { value: step.done, max: step.total });
      note.replaceChildren(bar, ` ${step.label}`);
      url = step.next;
    }
  }

  // Returns why there is no document, or nothing.
  async function receive(link, note) {
    const response = (await prepare(link.dataset.steps, note)) ?? (await inTurn(link.href, note));
    if (response.ok && response.headers.has("Content-Disposition")) {
      keep(await response.blob(), response.headers.get("Content-Disposition"));
      return "";
    }
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return page.querySelector("[data-explanation], main p")?.textContent ?? words.failed;
  }

  document.addEventListener("click", async (event) => {
    const link = event.target.closest("a[data-download]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (link.ariaBusy === "true") return;
    const note = noteBeside(link);
    link.ariaBusy = "true";
    note.classList.remove("text-danger");
    note.textContent = words.working;
    note.textContent = await receive(link, note).catch(() => words.failed);
    note.classList.add("text-danger");
    link.ariaBusy = null;
  });
})();
