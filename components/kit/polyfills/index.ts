// What the built script calls and Chromium 87 lacks. `npm run check-browsers` reads this list, and says what to add.
import "core-js/modules/es.array.at";
import "core-js/modules/es.array.find-last";
import "core-js/modules/es.array.to-reversed";
import "core-js/modules/es.array.to-sorted";
import "core-js/modules/es.array.with";
import "core-js/modules/es.object.has-own";
import "core-js/modules/es.string.at-alternative";
import "core-js/modules/es.string.is-well-formed";
import "core-js/modules/es.string.to-well-formed";
import { polyfillListenerSignal } from "./listener-signal";

polyfillListenerSignal();

// The other half of what the build does to `:has()`. Newer browsers never fetch it.
if (!CSS.supports("selector(:has(a))")) {
  void import("css-has-pseudo/browser").then(({ default: watchHas }) => watchHas(document));
}
