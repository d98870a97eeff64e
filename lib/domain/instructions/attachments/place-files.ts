import { MAX_ATTACHMENTS } from "@/lib/domain/instructions/input";
import type { FileRef } from "@/lib/domain/platform/text";
import { fileMatcher, type Named } from "./match-files";

/** A draft, or a row that will become one. */
export interface Holder extends Named {
  key: string;
  attachments: readonly FileRef[];
  /** It has been submitted, so its content is signed. It is still matched, lest its ticket go to another. */
  isClosed?: boolean;
}

/** A stored file, with the folders and the zip in which it was dropped. */
export interface DroppedFile extends FileRef {
  path: string;
}

/** All the attachments that each changed holder is to have, by its key. */
export type Attachings = Map<string, FileRef[]>;

export const hasFile = ({ attachments }: Pick<Holder, "attachments">, { sha256 }: FileRef): boolean =>
  attachments.some((own) => own.sha256 === sha256);

export const hasRoom = ({ attachments, isClosed }: Holder): boolean =>
  !isClosed && attachments.length < MAX_ATTACHMENTS;

/** The same bytes are never on one holder twice, whatever they are called. What has no room stays unplaced. */
export function placeFiles(placings: readonly [Holder, FileRef][]): Attachings {
  const attachings: Attachings = new Map();
  for (const [holder, { name, sha256 }] of placings) {
    const now = { ...holder, attachments: attachings.get(holder.key) ?? holder.attachments };
    const file = { name, sha256 };
    if (hasRoom(now) && !hasFile(now, file)) attachings.set(holder.key, [...now.attachments, file]);
  }
  return attachings;
}

/** Places each file whose path names one holder beyond doubt. */
export function placeByNumber(holders: readonly Holder[], files: readonly DroppedFile[]): Attachings {
  const match = fileMatcher(holders);
  return placeFiles(
    files.flatMap((file): [Holder, FileRef][] => {
      const { sure } = match(file.path);
      return sure ? [[sure, file]] : [];
    }),
  );
}

export interface Unplaced<H> {
  file: DroppedFile;
  candidates: H[];
}

/** The files that still need a person: on no holder, or refused by the one that they name. */
export function unplacedFiles<H extends Holder>(holders: readonly H[], files: readonly DroppedFile[]): Unplaced<H>[] {
  if (files.length === 0) return [];
  const match = fileMatcher(holders);
  const held = new Set(holders.flatMap(({ attachments }) => attachments.map(({ sha256 }) => sha256)));
  return files.flatMap((file) => {
    const { sure, candidates } = match(file.path);
    const isPlaced = held.has(file.sha256) && !(sure && !hasRoom(sure) && !hasFile(sure, file));
    return isPlaced ? [] : [{ file, candidates: sure ? [sure] : candidates }];
  });
}
