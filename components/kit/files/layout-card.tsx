"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { Button, Card } from "@/components/kit/ui";
import type { FilePreview } from "./use-preview";

/** Each column that an import knows, with its name on screen. */
export type FieldNames = readonly (readonly [key: string, name: string])[];

interface LayoutCardProps {
  kind: string;
  fields: FieldNames;
  filename: string;
  layout: NonNullable<FilePreview["layout"]>;
  /** The file cannot be read until its columns are settled. */
  unsettled: boolean;
  /** Reads the file again, from another sheet if one is given. */
  onRead: (sheet?: string) => void;
}

const MAX_LISTED = 12;

/** How the file's columns were understood, and the means to correct it. */
export function LayoutCard({ kind, fields, filename, layout, unsettled, onRead }: LayoutCardProps): ReactNode {
  const t = useTranslations("tables.mapping");
  const { submit, pending, problem } = useSubmit();
  const { headings, sample, sheet, sheets, skipped, line } = layout;
  const [open, setOpen] = useState(unsettled);
  const [mapping, setMapping] = useState(() => headings.map((_, at) => layout.mapping[at] ?? null));
  const unused = headings.filter((heading, at) => heading && !layout.mapping[at]);

  function choose(column: number, field: string): void {
    setMapping(mapping.map((own, at) => (at === column ? field || null : own === field ? null : own)));
  }

  function keep(chosen: (string | null)[] | null): void {
    void submit((api) => api.put("/imports/mapping", { kind, headings, mapping: chosen }), {
      refresh: false,
      amends: true,
      onDone: () => onRead(),
    });
  }

  return (
    <Card
      flush
      title={filename}
      description={
        <span className="flex flex-wrap gap-x-4">
          <span>{t("summary", { line, count: layout.mapping.filter(Boolean).length })}</span>
          {layout.kept && <span>{t("kept")}</span>}
          {unused.length > 0 && <span>{t("unused", { names: unused.join(", ") })}</span>}
          {skipped.length > 0 && (
            <span>
              {t("skipped", {
                lines: skipped.slice(0, MAX_LISTED).join(", ") + (skipped.length > MAX_LISTED ? "…" : ""),
              })}
            </span>
          )}
        </span>
      }
      actions={
        <Button size="sm" aria-expanded={open} onClick={() => setOpen(!open)}>
          {t("change")}
        </Button>
      }
    >
      {open && (
        <div className="space-y-3 p-4">
          {sheets.length > 1 && (
            <div role="group" aria-label={t("sheet")} className="flex flex-wrap items-center gap-1.5">
              <span className="mr-1 font-medium">{t("sheet")}</span>
              {sheets.map((name) => (
                <Button
                  key={name}
                  size="sm"
                  variant={name === sheet ? "primary" : "secondary"}
                  title={t("useSheet")}
                  onClick={() => onRead(name)}
                >
                  {name}
                </Button>
              ))}
            </div>
          )}
          <div className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] gap-3">
            {headings.map(
              (heading, at) =>
                (heading || sample[at]) && (
                  <label key={at} className="min-w-0 space-y-0.5">
                    <span className="block truncate font-medium">{heading || t("column", { number: at + 1 })}</span>
                    <span className="block truncate text-xs text-muted">{sample[at] || "—"}</span>
                    <select
                      className="control"
                      value={mapping[at] ?? ""}
                      onChange={({ target }) => choose(at, target.value)}
                    >
                      <option value="">{t("ignore")}</option>
                      {fields.map(([field, name]) => (
                        <option key={field} value={field}>
                          {name}
                        </option>
                      ))}
                    </select>
                  </label>
                ),
            )}
          </div>
          <ProblemAlert problem={problem} />
          <div className="flex items-center gap-3">
            <Button variant="primary" pending={pending} onClick={() => keep(mapping)}>
              {t("apply")}
            </Button>
            {layout.kept && <Button onClick={() => keep(null)}>{t("forget")}</Button>}
            <span className="text-xs text-muted">{t("hint")}</span>
          </div>
        </div>
      )}
    </Card>
  );
}
