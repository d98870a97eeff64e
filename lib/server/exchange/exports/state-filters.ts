import type { Actor } from "@/lib/domain/platform/actor";
import type { Asked, LeftOut } from "@/lib/domain/platform/period";
import { formatMoment } from "@/lib/domain/platform/time";
import type { Statement } from "@/lib/formats/export/table";
import { describeLeftOut } from "@/lib/i18n/describe-left-out";
import type { MessageKey } from "@/lib/i18n/keys";
import { hasMessage } from "@/lib/i18n/translate";
import type { Words } from "@/lib/i18n/words";
import { now } from "@/lib/server/platform/runtime";
import { nameIds } from "./name-ids";

/** Where the words for a filter's values are. A value that has none is stated as it was asked. */
const VALUE_WORDS: Record<string, string[]> = {
  status: [
    "status",
    "instructionLists.groups",
    "letters.statuses",
    "cash.booking.statuses",
    "notices.status",
    "breaches.statuses",
  ],
  cause: ["breaches.causes"],
  task: ["breaches.nextSteps"],
  type: ["types"],
  order: ["instructionLists.orders", "cash.orders"],
  state: ["fees.states", "limitBoard.funds"],
  figures: ["feeMonths.figures.statuses"],
  origin: ["origins"],
  finding: ["findings.names"],
  rejectedFor: ["reasonCodes"],
  kind: ["cash.kinds", "lists.kinds"],
  direction: ["cash.directions"],
};
const FREE_TEXT = ["q", "payee", "person", "manager", "custodian", "party", "seed", "number"];

const wordFor = (keys: string[], t: Words): string | undefined => {
  const key = keys.find(hasMessage);
  return key && t(key as MessageKey);
};

function valueOf(name: string, value: string, t: Words): string {
  if (FREE_TEXT.includes(name)) return value;
  const spaces = [...(VALUE_WORDS[name] ?? []), "exports.values"];
  const inWords = (one: string): string =>
    wordFor(
      spaces.map((space) => `${space}.${one}`),
      t,
    ) ?? one;
  return name in VALUE_WORDS ? value.split(",").map(inWords).join(", ") : inWords(value);
}

/** What a file says of itself: the filters that were applied, and what the asker's grants left out. */
export async function stateFilters(
  actor: Actor,
  title: string,
  asked: Asked,
  leftOut: LeftOut,
  t: Words,
): Promise<Statement> {
  const filters = Object.entries(await nameIds(actor, asked))
    .filter(([, value]) => value !== undefined && value !== null && value !== "")
    .map(([name, value]): [string, string] => [
      wordFor([`exports.filters.${name}`], t) ?? name,
      valueOf(name, String(value), t),
    ]);
  const gaps = describeLeftOut(leftOut, t);
  const listed = filters.map((filter) => filter.join(" = ")).join("; ") || t("exports.noFilters");
  return {
    sheet: t(gaps.length > 0 ? "exports.incompleteSheet" : "exports.filterSheet"),
    headers: [t("exports.item"), t("exports.content")],
    lines: [
      [t("exports.list"), title],
      ...(filters.length > 0 ? filters : [[t("exports.filterSheet"), listed] satisfies [string, string]]),
      ...gaps.map((gap): [string, string] => [t("leftOut.title"), gap]),
      ...(gaps.length > 0 ? [[t("common.remarks"), t("leftOut.hint")] satisfies [string, string]] : []),
      [t("exports.madeBy"), `${actor.name} (${actor.username})`],
      [t("exports.madeAt"), formatMoment(now(), true)],
    ],
    oneLine: [
      t("exports.filtersLine", { filters: listed }),
      ...(gaps.length > 0 ? [`${t("leftOut.title")} (${gaps.join("; ")})`] : []),
    ].join(" | "),
  };
}
