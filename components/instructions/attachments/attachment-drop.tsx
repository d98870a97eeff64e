"use client";

import clsx from "clsx";
import { LoaderCircle, Paperclip } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { Alert } from "@/components/kit/ui";
import { useLeaveGuard } from "@/components/kit/ui/form/use-leave-guard";
import { unplacedFiles } from "@/lib/domain/instructions/attachments/place-files";
import { filesDropped, offered } from "./dropped-files";
import { UnplacedFiles } from "./unplaced-files";
import type { Attaching, ShownHolder } from "./use-attaching";

/** The whole window takes a drop: one that missed a smaller target would open the file in place of the page. */
function useWindowDrop(onDrop: (dropped: DataTransfer) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onDrop);
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      // Behind a dialog, the rows are being signed or read, and must stay as they are.
      if (event.type === "drop" && !document.querySelector("[role=dialog]")) take(event.dataTransfer);
    }
    const stop = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      window.addEventListener(type, handle, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return isOver;
}

/** Takes many files, folders or zips for these rows, and lists whatever a person must still place. */
export function AttachmentDrop({ attaching, holders }: { attaching: Attaching; holders: ShownHolder[] }): ReactNode {
  const t = useTranslations("attachments");
  const { files, leftOut, refusals, progress, take } = attaching;
  const isOver = useWindowDrop((dropped) => take(filesDropped(dropped)));
  const unplaced = useMemo(() => unplacedFiles(holders, files), [holders, files]);
  useLeaveGuard(unplaced.length > 0, t("unplaced.leaving", { count: unplaced.length }));
  return (
    <section aria-label={t("title")} className="space-y-2">
      <div
        className={clsx(
          "relative flex min-h-10 flex-wrap items-center gap-x-2 rounded-md border border-dashed px-4 py-1.5 text-muted outline-info hover:border-primary has-focus-visible:outline-2",
          isOver ? "border-primary bg-primary-soft" : "border-line-strong bg-sunken",
        )}
      >
        {progress ? <LoaderCircle className="animate-spin" /> : <Paperclip />}
        <span className="font-medium text-primary">{t("choose")}</span>
        <span className="text-xs">{t("hint")}</span>
        <span role="status" className="font-medium text-ink lg:ml-auto">
          {progress
            ? t("uploading", progress)
            : files.length > 0 && t("placed", { placed: files.length - unplaced.length, unplaced: unplaced.length })}
        </span>
        <input
          type="file"
          multiple
          title=""
          aria-label={t("choose")}
          className="absolute inset-0 w-full cursor-pointer opacity-0"
          onChange={({ target }) => {
            take(offered(target.files ?? []));
            target.value = "";
          }}
        />
      </div>
      {leftOut.length + refusals.length > 0 && (
        <Alert tone="danger" title={t("leftOut.title")}>
          {[...leftOut.map(({ path, why }) => (path ? `${path}: ${why}` : why)), ...refusals].map((line, index) => (
            <p key={index}>{line}</p>
          ))}
        </Alert>
      )}
      {unplaced.length > 0 && <UnplacedFiles {...{ unplaced, holders, attaching }} />}
    </section>
  );
}
