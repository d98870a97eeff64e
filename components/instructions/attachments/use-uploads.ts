"use client";

import { useTranslations } from "next-intl";
import { useRef, useState } from "react";
import { api, useExplain } from "@/components/kit/api";
import { MAX_UPLOAD_BYTES, type UploadedFile } from "@/components/kit/api/client";
import type { DroppedFile } from "@/lib/domain/instructions/attachments/place-files";
import { fileNameOf, MAX_DROPPED_FILES, MAX_FILE_MEGABYTES } from "@/lib/domain/platform/dropped-files";
import type { StoredZip } from "@/lib/server/platform/files/store-zip";
import type { Offered } from "./dropped-files";

/** A file that was not taken, and why. */
export interface LeftOut {
  path: string;
  why: string;
}

export interface Uploads {
  /** All that has been dropped on this page, each once. */
  files: DroppedFile[];
  /** Of the last drop. */
  leftOut: LeftOut[];
  progress: { done: number; total: number } | null;
  take: (offer: Offered[] | Promise<Offered[]>) => void;
  forget: (file: DroppedFile) => void;
}

const isSame = (a: DroppedFile, b: DroppedFile): boolean => a.sha256 === b.sha256 && a.name === b.name;

/** Uploads what is dropped, one drop after another. A file that is refused leaves the rest taken. */
export function useUploads(onUploaded: (files: DroppedFile[]) => Promise<void>): Uploads {
  const t = useTranslations("attachments.leftOut");
  const explain = useExplain();
  const [files, setFiles] = useState<DroppedFile[]>([]);
  const [leftOut, setLeftOut] = useState<LeftOut[]>([]);
  const [progress, setProgress] = useState<Uploads["progress"]>(null);
  const queue = useRef(Promise.resolve());

  const leave = (path: string, why: string): DroppedFile[] => {
    setLeftOut((before) => [...before, { path, why }]);
    return [];
  };
  const limits = { megabytes: MAX_FILE_MEGABYTES };

  async function upload({ file, path }: Offered): Promise<DroppedFile[]> {
    if (/\.(?:rar|7z)$/i.test(path)) return leave(path, t("otherArchive"));
    if (file.size > MAX_UPLOAD_BYTES) return leave(path, t(/\.zip$/i.test(path) ? "zipTooLarge" : "tooLarge", limits));
    if (file.size === 0) return leave(path, t("empty"));
    if (/\.zip$/i.test(path)) {
      const { items, skipped } = await api.post<StoredZip>("/files/zip", file);
      for (const one of skipped) leave(`${path}/${one.path}`, t(one.because, limits));
      return items.map(({ name, sha256, path: inside }) => ({ name, sha256, path: `${path}/${inside}` }));
    }
    const query = new URLSearchParams({ filename: fileNameOf(path) });
    const { name, sha256 } = await api.post<UploadedFile>(`/files?${query}`, file);
    return [{ name, sha256, path }];
  }

  async function uploadAll(offer: Offered[]): Promise<void> {
    if (offer.length > MAX_DROPPED_FILES) return void leave("", t("tooMany", { max: MAX_DROPPED_FILES }));
    const uploaded: DroppedFile[] = [];
    for (const [done, one] of offer.entries()) {
      setProgress({ done, total: offer.length });
      uploaded.push(...(await upload(one).catch((error: unknown) => leave(one.path, explain(error).detail))));
    }
    await onUploaded(uploaded);
    setFiles((before) =>
      [...before, ...uploaded].filter((file, index, all) => all.findIndex((other) => isSame(file, other)) === index),
    );
  }

  function take(offer: Offered[] | Promise<Offered[]>): void {
    if (!progress) setLeftOut([]);
    queue.current = queue.current
      .then(async () => uploadAll(await offer))
      .catch(() => void leave("", t("unreadable")))
      .finally(() => setProgress(null));
  }

  const forget = (file: DroppedFile): void => setFiles((before) => before.filter((other) => !isSame(file, other)));
  return { files, leftOut, progress, take, forget };
}
