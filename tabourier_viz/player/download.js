// Files that the kernel makes and the browser saves.

import { element, unlessKernelIsGone } from "./dom.js";

export function download(name, type, bytes) {
  const address = URL.createObjectURL(new Blob([bytes], { type }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

// A button that asks for its file when pressed (see widgets/download.py).
export function mountDownload({ model, el }) {
  const asker = Math.random().toString(36).slice(2);
  const onclick = () => unlessKernelIsGone(() => model.send({ asker }));
  const attributes = { class: "jupyter-button widget-button", style: "width: auto", onclick };
  el.append(element("button", { type: "button", ...attributes }, model.get("text")));
  model.on("msg:custom", (message, buffers) => {
    if (message.asker === asker) download(message.name, message.type, buffers[0]);
  });
}
