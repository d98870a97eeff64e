"use client";

import { FileSpreadsheet, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, type ReactNode } from "react";

interface TableSourceProps {
  /** Cells pasted from a spreadsheet come as a file too. */
  onFile: (file: File) => void;
  /** Given, several may be chosen at once. */
  onFiles?: (files: File[]) => void;
  busy?: boolean;
  /** Endings to offer besides those of tables, such as ".xml". */
  alsoAccept?: string;
}

/** Takes a table that is chosen, dropped, or pasted anywhere outside a text field. */
export function TableSource({ onFile, onFiles, busy, alsoAccept }: TableSourceProps): ReactNode {
  const t = useTranslations("tables");

  useEffect(() => {
    function paste(event: ClipboardEvent): void {
      const typing = event.target instanceof Element && event.target.matches("textarea, input:not([type=file])");
      if (busy || typing) return;
      // Excel also puts a picture of the cells on the clipboard, so text comes first.
      const text = event.clipboardData?.getData("text/plain") ?? "";
      const file = /[\t\n]/.test(text) ? new File([text], t("pasted")) : event.clipboardData?.files[0];
      if (!file) return;
      event.preventDefault();
      onFile(file);
    }
    document.addEventListener("paste", paste);
    return () => document.removeEventListener("paste", paste);
  }, [busy, onFile, t]);

  return (
    <div className="relative flex flex-col items-center gap-1.5 rounded-md border border-dashed border-line-strong bg-sunken px-4 py-8 text-center text-muted outline-info hover:border-primary has-focus-visible:outline-2">
      {busy ? <LoaderCircle className="size-6 animate-spin" /> : <FileSpreadsheet className="size-6" />}
      <p role="status">
        {busy ? (
          t("reading")
        ) : (
          <>
            <span className="font-medium text-primary">{t("choose")}</span> {t("orDrop")}
          </>
        )}
      </p>
      <p className="text-xs">{t("limits")}</p>
      <input
        type="file"
        title=""
        multiple={onFiles !== undefined}
        aria-label={t("choose")}
        accept={[".xlsx,.xls,.csv,.tsv,.txt", alsoAccept].filter(Boolean).join()}
        className="absolute inset-0 w-full cursor-pointer opacity-0"
        onChange={({ target }) => {
          const [file, ...more] = busy ? [] : Array.from(target.files ?? []);
          if (file && onFiles && more.length > 0) onFiles([file, ...more]);
          else if (file) onFile(file);
          target.value = "";
        }}
      />
    </div>
  );
}
