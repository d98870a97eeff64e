import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { STATEMENT_COLUMNS } from "@/lib/formats/statements/statement-columns";
import type { StatementPreview } from "@/lib/server/cash/statements/import-statement";

interface ColumnChoicesProps {
  layout: NonNullable<StatementPreview["layout"]>;
  open: boolean;
  onChange: (query: Record<string, string>) => void;
}

/** Lets the clerk correct which sheet is read, and what each of its columns is. */
export function ColumnChoices({
  layout: { sheet, sheets, headings, mapping },
  open,
  onChange,
}: ColumnChoicesProps): ReactNode {
  const t = useTranslations("statements");
  function choose(at: number, key: string): void {
    const keys = mapping.map((other, index) => (index === at ? key : other === key ? "" : other));
    onChange({ ...(sheets.length > 1 && { sheet }), mapping: keys.join() });
  }
  return (
    <details open={open}>
      <summary className="cursor-pointer text-info">{t("columnsHint")}</summary>
      <div className="mt-2 grid grid-cols-5 gap-2">
        {sheets.length > 1 && (
          <label>
            {t("worksheet")}
            <select className="control" value={sheet} onChange={({ target }) => onChange({ sheet: target.value })}>
              {sheets.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
        {headings.map((heading, at) => (
          <label key={at}>
            <span className="block truncate">{heading || at + 1}</span>
            <select className="control" value={mapping[at] ?? ""} onChange={({ target }) => choose(at, target.value)}>
              <option value="">{t("ignored")}</option>
              {STATEMENT_COLUMNS.map(({ key }) => (
                <option key={key} value={key}>
                  {t(`columns.${key}`)}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
    </details>
  );
}
