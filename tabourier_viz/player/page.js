// The player in a page of its own (see page.py). The address remembers the step, and its entry in
// the browser's history a quiz's answers, so that a reload loses neither.

import { addressOf, placeAt } from "./browser/address.js";

async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

export function openPage(PlayerClass, platformFor) {
  if (!globalThis.DecompressionStream || ![].findLast) return;
  document.querySelector(".tv-too-old").remove();
  const run = JSON.parse(document.getElementById("run").textContent);
  const addresses = { ...run, views: run.outline.views };
  const addressed = () => placeAt(location.hash, addresses);
  const platform = platformFor?.(run.outline);
  let pending;
  const remember = () => {
    const kept = { stamp: run.outline.stamp, record: player.record };
    try {
      history.replaceState(kept, "", addressOf(player, addresses));
    } catch {
      // A srcdoc frame has no address, and WebKit refuses more than 100 changes in 10 seconds.
    }
  };
  const player = new PlayerClass(document.querySelector("main"), {
    request: async (key) => {
      const part = await (run.parts[key]
        ? unpack(run.parts[key])
        : [run.outline.words.details_left_out]);
      player.frames.receive(key, part);
    },
    // Browsers limit how often the address may change, so a burst of steps writes it twice.
    changed: (name) => {
      if (name === "record") platform?.report(player.record);
      if (pending) clearTimeout(pending);
      else remember();
      pending = setTimeout(() => {
        pending = null;
        remember();
      }, 250);
    },
  });
  const record = history.state?.stamp === run.outline.stamp ? history.state?.record : undefined;
  // On a platform the quiz resumes at its open question, which `load` takes as the limit.
  const resumed = Object.keys(platform?.record ?? {}).length && {
    record: platform.record,
    index: Infinity,
  };
  player.load(run.outline, {}, { ...addressed(), theme: run.theme, record, ...resumed });
  addEventListener("hashchange", () => {
    for (const [name, value] of Object.entries(addressed())) player.set(name, value);
    remember();
  });
  // In a frame of a course site, taking the focus would scroll the site.
  if (window.top === window) player.root.focus({ preventScroll: true });
}
