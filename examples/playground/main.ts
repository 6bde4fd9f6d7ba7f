import { followMods } from "./feed.js";
import { play } from "./game/play.js";
import { showConsole } from "./panels/console.js";
import { Editor } from "./panels/editor.js";
import { showHooks } from "./panels/hooks.js";
import { ModList } from "./panels/mod-list.js";
import { showTabs } from "./panels/tabs.js";
import { showTime } from "./panels/time.js";
import { showToasts } from "./panels/toast.js";
import { Workbench } from "./workbench.js";

const bench = new Workbench();
showTabs(bench);
showConsole(bench);
showHooks(bench);
showToasts(bench);
new ModList(bench);
new Editor(bench);

let isPlaying = false;
followMods((delivery) => {
  bench.receive(delivery);
  if (isPlaying) return;
  isPlaying = true;
  play(bench);
  showTime(bench);
});
