// Brings a part of the page up to date in place, so that focus, caret, scrolling and open disclosures stay.

const STATEFUL = "input, select, textarea, button, details, a[href]";

export function patch(present, fresh) {
  if (present.nodeType !== Node.ELEMENT_NODE) {
    if (present.nodeValue !== fresh.nodeValue) present.nodeValue = fresh.nodeValue;
    return;
  }
  if (present.isEqualNode(fresh)) return;
  patchAttributes(present, fresh);
  if (present.matches("select") || !present.querySelector(STATEFUL)) {
    if (present.innerHTML !== fresh.innerHTML) present.replaceChildren(...fresh.cloneNode(true).childNodes);
  } else {
    patchChildren(present, fresh);
  }
}

function patchAttributes(present, fresh) {
  for (const { name } of [...present.attributes]) {
    if (name !== "open" && !fresh.hasAttribute(name)) present.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (present.getAttribute(name) !== value) present.setAttribute(name, value);
  }
}

function patchChildren(present, fresh) {
  const sameKind = (node, other) => node.nodeName === other.nodeName && (node.id || "") === (other.id || "");
  let next = present.firstChild;
  for (const wanted of fresh.childNodes) {
    // Nodes are only added and dropped, never moved: a moved field would lose the focus.
    let match = next;
    while (wanted.id && match && !sameKind(match, wanted)) match = match.nextSibling;
    if (match && sameKind(match, wanted)) {
      dropBetween(next, match);
      next = match.nextSibling;
      patch(match, wanted);
    } else {
      present.insertBefore(wanted.cloneNode(true), next);
    }
  }
  dropBetween(next, null);
}

// A field that is being typed in stays, even if the calculation no longer reaches it.
function dropBetween(first, end) {
  const typing = document.activeElement?.matches("input, select, textarea") ? document.activeElement : null;
  for (let node = first; node !== end; ) {
    const following = node.nextSibling;
    if (!node.contains(typing)) node.remove();
    node = following;
  }
}
