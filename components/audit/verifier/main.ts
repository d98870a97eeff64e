// Where the offline verifier starts. It is bundled, with page.html, as dist/verify.html.
import "@/components/kit/polyfills";
import "./without-eval";
import { withoutInvisibles } from "@/lib/domain/platform/typed-text";
import { type NoteKey, parseVerifierKey } from "@/lib/formats/signed-note";
import { checkFiles } from "./check-files";
import { byId, show, showStatus, type State } from "./view";

const state: State = { locale: "zh", files: [], kept: [], keys: [], outcomes: [], isWorking: false };

function keysIn(typed: string): NoteKey[] | null {
  const keys = typed.split(/\s+/).map(withoutInvisibles).filter(Boolean).map(parseVerifierKey);
  return keys.every((key) => key !== null) ? keys : null;
}

/** Any change starts afresh, so that no result is ever shown beside a key or a file that it was not made with. */
async function check(change: Partial<State>): Promise<void> {
  const outcomes: State["outcomes"] = [];
  const { files, keys, kept } = Object.assign(state, change, { outcomes, isWorking: true });
  show(state);
  if (!keys?.length) return;
  for await (const outcome of checkFiles(files, keys, kept)) {
    if (state.outcomes !== outcomes) return;
    outcomes.push(outcome);
    showStatus(state);
  }
  if (state.outcomes === outcomes) show(Object.assign(state, { isWorking: false }));
}

for (const name of ["files", "kept"] as const) {
  const input = byId<HTMLInputElement>(name);
  byId(`choose-${name}`).onclick = () => input.click();
  input.onchange = () => {
    if (input.files?.length) void check({ [name]: [...input.files] });
    // So that choosing the same file again checks it again.
    input.value = "";
  };
}
byId("clear-kept").onclick = () => void check({ kept: [] });
byId("language").onclick = () => show(Object.assign(state, { locale: state.locale === "zh" ? "en" : "zh" }));

const keyBox = byId<HTMLTextAreaElement>("key");
keyBox.oninput = () => void check({ keys: keysIn(keyBox.value) });

document.ondragover = (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  document.body.classList.remove("dragging");
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void check({ files: [...event.dataTransfer.files] });
};

show(state);
