import type { Actor } from "@/lib/domain/platform/actor";
import type { FileRef } from "@/lib/domain/platform/text";
import { formatMoment } from "@/lib/domain/platform/time";
import type { Block, Cell, Sheet } from "@/lib/formats/pdf/sheet";
import type { MessageKey } from "@/lib/i18n/keys";
import type { MessageParams } from "@/lib/i18n/translate";

export type Say = (key: MessageKey, params?: MessageParams) => string;

/** Who a document is printed for, and in what words. */
export interface Press {
  actor: Actor;
  say: Say;
  /** Stored images that this person may see, as PNG. Nulls are skipped. */
  images(...sha256s: (string | null)[]): Promise<Uint8Array[]>;
}

/** What differs between one kind of document and another. */
export interface Document extends Pick<Sheet, "title" | "subtitle" | "watermark" | "blocks"> {
  number: string;
  digest: string;
  /** The record's page, such as "/letters/…". */
  path: string;
  fundCode?: string;
}

/** Reads a record as the person asking, and lays it out. */
export type Composer = (press: Press, id: string) => Promise<Document>;

type Field = [label: string, value: string | null | undefined, look?: Cell["look"]];

export const label = (text: string, span: number): Cell => ({ text, span, look: "label" });

/** A row of one or two labelled values. Labels line up down the page. */
export function fields(...pairs: [Field] | [Field, Field]): Block {
  const span = 20 / pairs.length - 3;
  return { row: pairs.flatMap(([name, value, look]) => [label(name, 3), { text: value || "—", span, look }]) };
}

export const joined = (...parts: (string | null | undefined | false)[]): string => parts.filter(Boolean).join(" · ");

export const moment = (at: string | null | undefined): string => (at ? formatMoment(at, true) : "");

export const fileRows = (name: string, files: FileRef[]): Block[] =>
  files.map((file) => ({ row: [label(name, 3), { text: file.name, note: `SHA-256 ${file.sha256}`, span: 17 }] }));
