// What Browser/Host.cs needs of the browser. Nothing here knows what a plan is.
import * as storage from "./storage.js";

const mostMegabytes = 50;
const files = new Map();
let page, worker, answer, addressTimer, storedId;
let saving = Promise.resolve();

const tell = (event, ...values) => page.invokeMethod(`On${event}`, ...values);
const address = () => location.hash.slice(1);

async function open(part, name, blob) {
  if (blob.size > mostMegabytes * 1e6) {
    return tell("Failed", `${name} is over ${mostMegabytes} MB, which is too large for this page. Use the command line.`);
  }
  try {
    // A copy, as a file cannot be read once it has changed on disk.
    const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
    files.set(id, new Blob([await blob.arrayBuffer()]));
    tell("Opened", part, id, name);
  } catch {
    tell("Failed", `${name} could not be read. Nothing here has changed.`);
  }
}

function save(work, id) {
  saving = saving
    .then(async () => {
      await storage.save(work, id === storedId ? null : { id, blob: files.get(id) });
      storedId = id;
    })
    .catch(() => tell("Failed", "This browser will not store your work, so a reload would lose it. Download your plan."));
}

function finish(reply) {
  answer?.(reply);
  answer = null;
}

function stop(failure) {
  worker?.terminate();
  worker = null;
  finish(null);
  if (failure) tell("Failed", `The work stopped: ${failure}. Nothing is lost. If the files are large, use the command line.`);
}

function startWorker() {
  // A worker made from a blob inherits the page's content security policy; one made from a file would have none.
  const script = `import ${JSON.stringify(new URL("worker.js", import.meta.url))};`;
  const started = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), { type: "module" });
  started.onerror = error => stop(error.message ?? "the planner could not be loaded");
  started.onmessage = ({ data }) => {
    if (started !== worker) return;
    if (data.stage) tell("Progressed", data.stage, data.share);
    else if (data.reply) finish(data.reply);
    else stop(data.failure);
  };
  tell("Progressed", "Starting", 0);
  return started;
}

const cellOf = element => /^cell-(\d+)-(\d+)$/.exec(element.id)?.slice(1).map(Number);
const dropZone = event => event.target.closest?.("[data-drop]");
const highlight = zone => document.querySelectorAll("[data-drop]").forEach(own => own.classList.toggle("target", own === zone));

const listeners = {
  hashchange() {
    clearTimeout(addressTimer);
    tell("Navigated", address());
  },
  storage(event) {
    if (event.key !== storage.key && event.key !== null) return;
    storedId = undefined;
    tell("Stored");
  },
  change({ target }) {
    if (!target.dataset.open || !target.files[0]) return;
    open(target.dataset.open, target.files[0].name, target.files[0]).then(() => (target.value = ""));
  },
  dragover(event) {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = dropZone(event) ? "copy" : "none";
    highlight(dropZone(event));
  },
  dragleave: () => highlight(null),
  drop(event) {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    highlight(null);
    if (dropZone(event)) open(dropZone(event).dataset.drop, file.name, file);
  },
  paste(event) {
    const text = event.clipboardData.getData("text/plain");
    const cell = cellOf(event.target);
    if (event.target.dataset?.paste) {
      event.preventDefault();
      open(event.target.dataset.paste, "Pasted table", new Blob([text]));
    } else if (cell && /[\t\n]/.test(text)) {
      event.preventDefault();
      // Leaving the cell commits what was typed in it, which would otherwise overwrite the paste later.
      event.target.blur();
      tell("Pasted", ...cell, text);
      event.target.focus();
    }
  },
  keydown(event) {
    const cell = cellOf(event.target);
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    const next = cell && step && !event.isComposing && document.getElementById(`cell-${cell[0] + step}-${cell[1]}`);
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.select();
  },
  // A cell commits when it is left, and a reload does not leave it.
  beforeunload: () => document.activeElement?.blur(),
};

globalThis.host = {
  start(reference) {
    page = reference;
    for (const [name, listener] of Object.entries(listeners)) addEventListener(name, listener);
    return address();
  },
  // Browsers limit how often the address may change, and a slider would pass that.
  showAddress(text) {
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => history.replaceState(null, "", `#${text}`), 200);
  },
  load: storage.load,
  save,
  clear() {
    files.clear();
    storedId = undefined;
    save(null, null);
  },
  async recall(id) {
    const blob = await storage.recall(id);
    if (blob instanceof Blob) files.set((storedId = id), blob);
    return files.has(id);
  },
  async openSample(part, name) {
    const response = await fetch(new URL(`samples/${name}`, import.meta.url)).catch(() => null);
    if (response?.ok) await open(part, name, await response.blob());
    else tell("Failed", `The sample ${name} could not be loaded.`);
  },
  focus: id => document.getElementById(id)?.focus(),
  download(name, bytes) {
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob([bytes])), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
  ask(request, id) {
    worker ??= startWorker();
    worker.postMessage({ request, id, blob: files.get(id) });
    return new Promise(resolve => (answer = resolve));
  },
  cancel: () => stop(),
};
