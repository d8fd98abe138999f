// What Blazor cannot do from the server: the clipboard, uploads, focus, shortcuts and a lost connection.
"use strict";

/** @param {Event} event @param {string} selector */
const within = (event, selector) => event.target instanceof Element ? event.target.closest(selector) : null;

document.addEventListener("paste", event => {
  const copied = event.clipboardData?.getData("text/plain") ?? "";
  const channel = within(event, "[data-paste]")?.querySelector("textarea");
  if (channel && /[\t\n]/.test(copied.trim())) {
    event.preventDefault();
    // Outside a cell, the rows go after the last.
    channel.value = `${within(event, "[data-cell]")?.getAttribute("data-cell") ?? "999999999,0"}\n${copied}`;
    channel.dispatchEvent(new Event("change", { bubbles: true }));
  }
});

const closeMenus = () => document.querySelectorAll(".menu").forEach(menu => menu.removeAttribute("open"));

document.addEventListener("click", event => {
  if (!within(event, ".menu summary")) closeMenus();
  // An error may name a value that has no input; the nearest that has one takes the focus.
  for (let id = within(event, "[data-goto]")?.getAttribute("data-goto") ?? ""; id.includes("-"); id = id.slice(0, id.lastIndexOf("-"))) {
    const field = document.getElementById(id);
    if (field) return field.focus();
  }
});

/** @type {Record<string, string | undefined>} */
const shortcuts = { z: "undo", y: "redo", s: "save-yaml" };

document.addEventListener("keydown", event => {
  if (event.isComposing) return;
  if (event.key === "Escape") closeMenus();
  const button = event.ctrlKey || event.metaKey ? shortcuts[event.key] : undefined;
  if (button) {
    event.preventDefault();
    document.getElementById(button)?.click();
  }
});

// A file dropped beside its field would otherwise replace the page.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, event => within(event, "input") || event.preventDefault());
}

Reflect.set(window, "upload", async (/** @type {string} */ id, /** @type {string} */ name, /** @type {string} */ ticket) => {
  const input = document.getElementById(id);
  const body = input instanceof HTMLInputElement ? Array.from(input.files ?? []).find(file => file.name === name) : undefined;
  const answer = await fetch(`upload/${ticket}`, { method: "PUT", body });
  if (!answer.ok) throw new Error(`HTTP ${answer.status}`);
});

// The server holds the work, so coming back is just a reload. Until then no result is shown.
function waitForServer() {
  document.body.classList.add("offline");
  setInterval(() => fetch("icon.svg").then(() => location.reload(), () => { }), 1000);
}

Reflect.get(window, "Blazor").start({
  ssr: { disableDomPreservation: true },
  circuit: {
    configureSignalR: (/** @type {{ configureLogging(level: string): void }} */ builder) => builder.configureLogging("critical"),
    reconnectionHandler: { onConnectionDown: waitForServer, onConnectionUp() { } },
  },
});
