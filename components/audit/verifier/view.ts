import type { NoteKey } from "@/lib/formats/signed-note";
import type { Locale } from "@/lib/i18n/types";
import { translate } from "@/lib/i18n/translate";
import type { Outcome } from "./check-files";

export interface State {
  locale: Locale;
  files: File[];
  kept: File[];
  /** Null if what was typed holds something else. */
  keys: NoteKey[] | null;
  outcomes: Outcome[];
  isWorking: boolean;
}

/** Up to this many are shown opened. */
const FEW = 3;
const NAMES_SHOWN = 5;
const WORST_FIRST = ["failed", "noted", "passed"];

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as Found;
}

/** What a file says only ever becomes text. */
function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

const namesOf = (files: File[]): string =>
  files
    .slice(0, NAMES_SHOWN)
    .map(({ name }) => name)
    .join(", ") + (files.length > NAMES_SHOWN ? ` … (${files.length})` : "");

export function showStatus({ locale, files, keys, outcomes, isWorking }: State): void {
  const counts = {
    passed: outcomes.filter(({ is }) => is === "evidence").length,
    noted: outcomes.filter(({ mark }) => mark === "noted").length,
    failed: outcomes.filter(({ mark }) => mark === "failed").length,
  };
  const verdict = counts.failed > 0 ? "failed" : counts.noted > 0 ? "noted" : "passed";
  const state = files.length === 0 ? "noFiles" : !keys?.length ? "noKey" : isWorking ? "working" : verdict;
  byId("status").className = state;
  byId("status").textContent = translate(locale, `verifierPage.states.${state}`, counts);
}

export function show(state: State): void {
  const { locale, files, kept, keys, outcomes } = state;
  document.documentElement.lang = locale === "zh" ? "zh-CN" : "en";
  document.title = translate(locale, "verifierPage.title");
  for (const labelled of document.querySelectorAll<HTMLElement>("[data-say]")) {
    labelled.textContent = translate(locale, `verifierPage.${labelled.dataset.say}`);
  }
  byId("key-problem").textContent = keys ? "" : translate(locale, "evidenceFaults.notAKey");
  byId("key").setAttribute("aria-invalid", String(!keys));
  byId("chosen-files").textContent = namesOf(files);
  byId("chosen-kept").textContent = namesOf(kept);
  const given = keys?.map(({ text }) => text).join(", ");
  byId("by-keys").textContent = outcomes.length > 0 ? translate(locale, "verifierPage.byKeys", { keys: given }) : "";
  showStatus(state);

  const rank = ({ mark, is }: Outcome): number => 2 * WORST_FIRST.indexOf(mark) + Number(is !== "package");
  const findings = document.createDocumentFragment();
  for (const { name, mark, is, words } of outcomes.toSorted((a, b) => rank(a) - rank(b))) {
    const badge = element("span", `mark ${mark}`, translate(locale, `verifierPage.marks.${mark}`));
    const details = element("details", "", element("summary", "", badge, name), element("pre", "", words[locale]));
    details.open = mark !== "passed" || is === "package" || outcomes.length <= FEW;
    findings.append(details);
  }
  byId("findings").replaceChildren(findings);
}
