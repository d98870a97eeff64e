"use client";

import { FileQuestion } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ScanSheet, ScanTools } from "@/components/instructions/paper/scan-view";
import { useScan } from "@/components/instructions/paper/use-scan";
import { Button, fileUrl } from "@/components/kit/ui";
import { revealed } from "@/components/kit/ui/revealed";
import type { FileRef } from "@/lib/domain/platform/text";

/** Signed content holds only a name and a hash. Any other file is tried, and the server goes by its bytes. */
const NEVER_DRAWN = /\.(?:xls[xm]?|docx?|pptx?|wps|et|ofd|txt|csv|xml|json|html?|eml|msg|zip|rar|7z|bmp|heic)$/i;

function Toolbar({ file: { name, sha256 }, children }: { file: FileRef; children?: ReactNode }): ReactNode {
  const t = useTranslations("attachments");
  return (
    <div className="flex min-h-10 flex-wrap items-center justify-end gap-x-1 border-b px-3 py-1">
      <a
        href={`${fileUrl(sha256)}?${new URLSearchParams({ name })}`}
        target="_blank"
        rel="noreferrer"
        title={t("openFile")}
        className="link min-w-0 flex-1 basis-32 wrap-anywhere"
      >
        {revealed(name)}
      </a>
      {children}
    </div>
  );
}

function Pages({ file, actions }: { file: FileRef; actions: ReactNode }): ReactNode {
  const scan = useScan(file.sha256);
  const [zoom, setZoom] = useState(1);
  return (
    <>
      <Toolbar file={file}>
        <ScanTools scan={scan} zoom={zoom} onZoom={setZoom} />
        {actions}
      </Toolbar>
      <ScanSheet scan={scan} zoom={zoom} name={file.name} className="max-h-[62vh] min-h-24" />
    </>
  );
}

interface AttachmentViewerProps {
  files: readonly FileRef[];
  /** The hash of the one to show first. */
  first?: string;
  /** More buttons for the file that is shown. */
  actions?: (file: FileRef) => ReactNode;
}

/** Attachments one at a time, a picture or a PDF's pages as the server draws them. Nothing if there are none. */
export function AttachmentViewer({ files, first, actions }: AttachmentViewerProps): ReactNode {
  const t = useTranslations("attachments");
  const [chosen, choose] = useState(first);
  const file = files.find(({ sha256 }) => sha256 === chosen) ?? files[0];
  if (!file) return null;
  return (
    <div data-attachments className="min-w-0 overflow-clip rounded-md border bg-surface print:hidden">
      {files.length > 1 && (
        <div role="group" aria-label={t("title")} className="flex flex-wrap gap-1.5 border-b bg-sunken px-3 py-2">
          {files.map((each, index) => (
            <Button
              key={index}
              size="sm"
              variant={each === file ? "primary" : "secondary"}
              aria-pressed={each === file}
              title={each.name}
              onClick={() => choose(each.sha256)}
            >
              <span className="max-w-48 truncate">{each.name}</span>
            </Button>
          ))}
        </div>
      )}
      {NEVER_DRAWN.test(file.name) ? (
        <>
          <Toolbar file={file}>{actions?.(file)}</Toolbar>
          <p className="flex items-center justify-center gap-1.5 bg-canvas px-3 py-6 text-muted">
            <FileQuestion />
            {t("notDrawn")}
          </p>
        </>
      ) : (
        <Pages key={file.sha256} file={file} actions={actions?.(file)} />
      )}
    </div>
  );
}
