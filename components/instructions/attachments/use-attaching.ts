"use client";

import { useRef, useState } from "react";
import { useExplain } from "@/components/kit/api";
import {
  type Attachings,
  type Holder,
  placeByNumber,
  placeFiles,
} from "@/lib/domain/instructions/attachments/place-files";
import type { FileRef } from "@/lib/domain/platform/text";
import { type Uploads, useUploads } from "./use-uploads";

/** A holder as a person knows it. */
export interface ShownHolder extends Holder {
  label: string;
  /** Its payee and amount. */
  hint: string;
}

/** The rows of an import, or a batch's drafts. */
export interface AttachmentHost {
  /** As they are at this moment, which may be newer than what is drawn. */
  holders: () => Holder[];
  /** Gives a sentence for each holder that refused. */
  save: (attachings: Attachings) => Promise<string[]>;
}

export interface Attaching extends Uploads {
  refusals: string[];
  busy: boolean;
  place: (file: FileRef, keys: string[]) => void;
  remove: (file: FileRef, key: string) => void;
}

/** Puts dropped files on a host's rows. Changes go one at a time, each from the rows that the last one left. */
export function useAttaching({ holders, save }: AttachmentHost): Attaching {
  const explain = useExplain();
  const [refusals, setRefusals] = useState<string[]>([]);
  const [waiting, setWaiting] = useState(0);
  const queue = useRef(Promise.resolve());

  function change(plan: (now: Holder[]) => Attachings): Promise<void> {
    setWaiting((count) => count + 1);
    queue.current = queue.current
      .then(() => save(plan(holders())))
      .then(setRefusals, (error: unknown) => setRefusals([explain(error).detail]))
      .finally(() => setWaiting((count) => count - 1));
    return queue.current;
  }

  const uploads = useUploads((files) => change((now) => placeByNumber(now, files)));
  const without = ({ sha256 }: FileRef, { attachments }: Holder): FileRef[] =>
    attachments.filter((own) => own.sha256 !== sha256);
  return {
    ...uploads,
    refusals,
    busy: waiting > 0 || uploads.progress !== null,
    place: (file, keys) =>
      void change((now) => placeFiles(now.filter(({ key }) => keys.includes(key)).map((holder) => [holder, file]))),
    remove: (file, key) =>
      void change((now) => new Map(now.filter((one) => one.key === key).map((one) => [key, without(file, one)]))),
  };
}
