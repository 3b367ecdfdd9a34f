// Files that the kernel makes and the browser saves.

import { element } from "./dom.js";

export function download(name, type, bytes) {
  const address = URL.createObjectURL(new Blob([bytes], { type }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
