// The player as an anywidget view (see widgets/stepper.py).

import { clamp, unlessKernelIsGone } from "./dom.js";
import { download } from "./download.js";

// `traits` maps each property of the player that the kernel shares to the name of its trait.
export function mount(PlayerClass, { model, el }, more = {}) {
  const traits = { index: "index", view: "view", theme: "theme", ...more };
  // Every view of a widget hears every message, and only the one that asked should download.
  const asker = Math.random().toString(36).slice(2);
  const player = new PlayerClass(el, {
    request: (key) => unlessKernelIsGone(() => model.send({ run: model.get("_reel").run, key })),
    save: (format) =>
      unlessKernelIsGone(() =>
        model.send({ save: format, asker, index: player.index, theme: player.root.dataset.theme }),
      ),
    send: (message) => unlessKernelIsGone(() => model.send(message)),
    changed: (name, value) => {
      const save = () => unlessKernelIsGone(() => model.save_changes());
      model.set(traits[name], value);
      // A message wakes the server and the kernel, which would compete with drawing the step.
      // A quiz's place must reach the kernel in order with its answers, so it does not wait.
      if (name === "index" && !("record" in traits)) setTimeout(save);
      else save();
    },
  });
  let loadedRun;
  const load = () => {
    const { run, outline, parts } = model.get("_reel");
    loadedRun = run;
    const state = Object.fromEntries(
      Object.entries(traits).map(([name, trait]) => [name, model.get(trait)]),
    );
    player.load(outline, parts, { ...state, index: clamp(state.index, 0, outline.total - 1) });
  };
  model.on("change:_reel", load);
  for (const [name, trait] of Object.entries(traits)) {
    model.on(`change:${trait}`, () => {
      // A step of a new run may be announced before that run, and the old one may not have it.
      if (model.get("_reel").run === loadedRun) player.set(name, model.get(trait));
    });
  }
  model.on("msg:custom", (message, buffers) => {
    if (message.run === model.get("_reel").run) player.frames.receive(message.key, message.part);
    if (message.asker !== asker) return;
    if (message.error) player.say(message.error);
    else download(message.name, message.type, buffers[0]);
  });
  load();
  return () => player.destroy();
}
