import { z } from "zod";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { dateText, optionalText, text, uuidText } from "@/lib/domain/platform/text";
import { type ChangeContent, MAX_LINES } from "./change";
import { ITEM_SCHEMAS, type ListItem } from "./entry";

/** Accounts and waivers depend on a fund's custodian and terms, so they are proposed for many funds but not shared. */
export const SHARED_KINDS = ["COUNTERPARTY", "DEPOSIT_BANK", "RELATED_PARTY"] as const;
export type SharedKind = (typeof SHARED_KINDS)[number];

/** How far a fund has followed its shared list, the furthest last. */
export const FOLLOWING = ["behind", "pending", "inStep"] as const;

const common = z.object({
  id: uuidText.describe("Chosen by the caller for a new list"),
  baseRevision: uuidText.nullable().default(null).describe("The revision that was changed; null for a new list"),
  revision: uuidText.optional().describe("The new one, as the preview gave it. Saving it twice saves once"),
  name: text(60),
  fundCodes: z.array(text(20)).max(MAX_BATCH_ITEMS),
  clearsLeavers: z
    .boolean()
    .default(false)
    .describe("A fund that leaves loses the list's lines. By default it keeps them"),
  effectiveDate: dateText.optional(),
  note: optionalText(200).optional(),
});

export const sharedListDraftSchema = z.discriminatedUnion("kind", [
  common.extend({ kind: z.literal("COUNTERPARTY"), items: z.array(ITEM_SCHEMAS.COUNTERPARTY).max(MAX_LINES) }),
  common.extend({
    kind: z.enum(["DEPOSIT_BANK", "RELATED_PARTY"]),
    items: z.array(ITEM_SCHEMAS.DEPOSIT_BANK).max(MAX_LINES),
  }),
]);
export type SharedListDraft = z.output<typeof sharedListDraftSchema>;

/** A line as the checks compare it: its name is folded as the SQL function `name_key` does. */
export const lineKey = ({ name, settlementMethod }: ListItem): string =>
  `${name
    .normalize("NFKC")
    .replace(/[\s\u00ad\u200b-\u200f\u2060-\u2064\ufeff]/g, "")
    .toLowerCase()}|${settlementMethod ?? ""}`;

/** A line that was taken off a shared list, and in which version. */
export interface DroppedLine {
  key: string;
  version: number;
  at: string;
}

export interface SharedLines {
  id: string;
  version: number;
  items: ListItem[];
  dropped: DroppedLine[];
}

/** The list's next version. What it drops is remembered, so that a fund which is behind still loses it. */
export function revised(before: SharedLines, items: ListItem[], at: string): SharedLines {
  const version = before.version + 1;
  const kept = new Set(items.map(lineKey));
  const gone = before.items.map((item) => ({ key: lineKey(item), version, at }));
  return { id: before.id, version, items, dropped: [...before.dropped, ...gone].filter(({ key }) => !kept.has(key)) };
}

export interface FundEntry {
  id: string;
  item: ListItem;
  /** Of the change that added it. */
  proposedAt: string;
  sharedListId: string | null;
}

/** One kind of a fund's own list: the entries that have no end, and its pending changes. */
export interface FundLines {
  entries: FundEntry[];
  pending: Pick<ChangeContent, "add" | "remove" | "sharedList">[];
}

export interface Step {
  add: ListItem[];
  remove: FundEntry[];
}

export const isEmptyStep = ({ add, remove }: Step): boolean => add.length + remove.length === 0;

function staying({ entries, pending }: FundLines): FundEntry[] {
  const ending = new Set(pending.flatMap(({ remove }) => remove));
  return entries.filter(({ id }) => !ending.has(id));
}

/**
 * What has yet to be proposed for a fund to match its shared list. It gains the lines that it lacks, and loses those
 * that the list has dropped since it joined, even one that it had of its own before. Its other lines are its own.
 */
export function stepToFollow(list: SharedLines, fund: FundLines, joinedIn: number): Step {
  const wanted = new Set(list.items.map(lineKey));
  const held = new Set(
    [...fund.entries.map(({ item }) => item), ...fund.pending.flatMap(({ add }) => add)].map(lineKey),
  );
  const droppedAt = new Map(
    list.dropped.flatMap(({ key, version, at }) => (version > joinedIn ? [[key, Date.parse(at)]] : [])),
  );
  const isDropped = ({ item, sharedListId, proposedAt }: FundEntry): boolean =>
    !wanted.has(lineKey(item)) &&
    (sharedListId === list.id || Date.parse(proposedAt) <= (droppedAt.get(lineKey(item)) ?? 0));
  return { add: list.items.filter((item) => !held.has(lineKey(item))), remove: staying(fund).filter(isDropped) };
}

/** For a fund that leaves and is not to keep the list's lines. */
export function stepToClear(list: SharedLines, fund: FundLines): Step {
  const listed = new Set(list.items.map(lineKey));
  return {
    add: [],
    remove: staying(fund).filter(({ item, sharedListId }) => sharedListId === list.id || listed.has(lineKey(item))),
  };
}

/** A line that is only proposed cannot be removed yet, so the fund would gain it although the list has lost it. */
export function awaitsUnwanted({ id }: SharedLines, wanted: ListItem[], { pending }: FundLines): boolean {
  const keys = new Set(wanted.map(lineKey));
  return pending.some(({ sharedList, add }) => sharedList?.id === id && add.some((item) => !keys.has(lineKey(item))));
}
