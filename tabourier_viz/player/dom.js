// Small helpers for building the player. Text always goes in as text, never as markup.

export function element(tag, attributes = {}, ...children) {
  const isSvg = ["svg", "g", "path", "rect"].includes(tag);
  const made = isSvg
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

export function fill(phrase, values) {
  return phrase.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

// A line does not break inside a sum, nor before French punctuation.
export function unbroken(text) {
  return text.replace(/ ([=+−<>]) /g, "\u00a0$1\u00a0").replace(/ ([:;?»]|×\))/g, "\u00a0$1");
}

export function clamp(number, low, high) {
  return Math.max(low, Math.min(high, number));
}

// Once the kernel is gone, sending throws; what is already in the browser still works.
export function unlessKernelIsGone(send) {
  try {
    send();
  } catch (error) {
    console.warn(error);
  }
}

// JupyterLab and Notebook, Voilà, VS Code and Colab each announce their theme in their own way.
export function hostIsDark() {
  const { body, documentElement } = document;
  if (body.dataset.jpThemeLight) return body.dataset.jpThemeLight === "false";
  if (body.dataset.vscodeThemeKind) return !body.dataset.vscodeThemeKind.includes("light");
  if (body.matches(".theme-dark, .theme-light")) return body.matches(".theme-dark");
  if (documentElement.hasAttribute("theme"))
    return documentElement.getAttribute("theme") === "dark";
  return matchMedia("(prefers-color-scheme: dark)").matches;
}

export function watchHostTheme(changed, signal) {
  const observer = new MutationObserver(changed);
  for (const node of [document.body, document.documentElement]) {
    observer.observe(node, { attributes: true });
  }
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
}
