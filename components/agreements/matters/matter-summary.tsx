import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

import { Alert, Amount, type Column, DescriptionList, fileUrl, groupDigits, Table } from "@/components/kit/ui";
import type { MatterField, MatterFields, MatterValues } from "@/lib/domain/agreements/matters/fields";
import type { MatterContent, MatterDefinition } from "@/lib/domain/agreements/matters/matter";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import type { FileRef } from "@/lib/domain/platform/text";
import { useMatterWords } from "./use-matter-words";

interface ValueProps {
  definition: MatterDefinition;
  name: string;
  field: MatterField;
  value: unknown;
}

function Rows({
  definition,
  fields,
  rows,
}: {
  definition: MatterDefinition;
  fields: MatterFields;
  rows: MatterValues[];
}): ReactNode {
  const words = useMatterWords(definition.name);
  return (
    <Table
      label={words.name}
      rows={rows}
      columns={Object.entries(fields).map(([name, field]): Column<MatterValues> => ({
        header: words.field(name),
        numeric: field.kind === "amount" || field.kind === "decimal",
        cell: (values) => <Value {...{ definition, name, field }} value={values[name]} />,
      }))}
    />
  );
}

function Value({ definition, name, field, value }: ValueProps): ReactNode {
  const [t, words] = [useTranslations("common"), useMatterWords(definition.name)];
  if (value === undefined) return "—";
  switch (field.kind) {
    case "amount":
      return <Amount value={String(value)} />;
    case "decimal":
      return <span className="tabular-nums">{groupDigits(String(value))}</span>;
    case "flag":
      return t(value ? "yes" : "no");
    case "choice":
      return words.option(name, String(value));
    case "rows":
      return <Rows definition={definition} fields={field.fields} rows={value as MatterValues[]} />;
    case "file":
    case "files":
      return [value as FileRef | FileRef[]].flat().map(({ name: fileName, sha256 }) =>
        definition.privateFiles ? (
          <span key={sha256} className="block wrap-anywhere">
            {fileName}
          </span>
        ) : (
          <a
            key={sha256}
            href={`${fileUrl(sha256)}?${new URLSearchParams({ name: fileName })}`}
            target="_blank"
            className="link block w-fit wrap-anywhere"
          >
            {fileName}
          </a>
        ),
      );
    default:
      return <span className="whitespace-pre-wrap wrap-anywhere">{String(value)}</span>;
  }
}

const isEmpty = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.length === 0);

/** All that is signed of a matter. */
export function MatterSummary({
  definition,
  content,
}: {
  definition: MatterDefinition;
  content: MatterContent;
}): ReactNode {
  const [t, words] = [useTranslations("matters"), useMatterWords(definition.name)];
  const parts = [
    [definition.fields, content.values],
    [definition.found ?? {}, content.found],
  ] as const;
  const lines = parts
    .flatMap(([fields, values]) =>
      Object.entries(fields).map(([name, field]) => ({ name, field, value: values[name] })),
    )
    .filter(({ value }) => !isEmpty(value));
  const isTable = ({ field }: (typeof lines)[number]): boolean => field.kind === "rows";
  return (
    <div className="space-y-3">
      {content.absentSide && <Alert>{t(`oneSided.${content.absentSide}`)}</Alert>}
      <DescriptionList
        items={lines
          .filter((line) => !isTable(line))
          .map((line) => ({ label: words.field(line.name), value: <Value definition={definition} {...line} /> }))}
      />
      {lines.filter(isTable).map((line) => (
        <div key={line.name} className="space-y-1">
          <p className="text-muted">{words.field(line.name)}</p>
          <div className="rounded border">
            <Value definition={definition} {...line} />
          </div>
        </div>
      ))}
    </div>
  );
}

/** One kind of matter in many funds, a row for each. */
export function MatterSummaries({
  definition,
  contents,
}: {
  definition: MatterDefinition;
  contents: MatterContent[];
}): ReactNode {
  const [t, words] = [useTranslations("common"), useMatterWords(definition.name)];
  const [only, second] = contents;
  if (only && !second) return <MatterSummary definition={definition} content={only} />;
  const columnsOf = (part: "values" | "found", fields: MatterFields = {}): Column<MatterContent>[] =>
    Object.entries(fields)
      .filter(([name]) => contents.some((content) => !isEmpty(content[part][name])))
      .map(([name, field]) => ({
        header: words.field(name),
        cell: (content) => <Value {...{ definition, name, field }} value={content[part][name]} />,
      }));
  return (
    <div className="max-h-96 overflow-y-auto rounded border" tabIndex={0}>
      <Table
        label={words.name}
        rows={contents}
        rowKey={({ id }) => id}
        columns={[
          {
            header: t("fund"),
            cell: ({ fundName }) => shortNameOf({ name: fundName }),
            sub: ({ fundCode }) => fundCode,
          },
          ...columnsOf("values", definition.fields),
          ...columnsOf("found", definition.found),
        ]}
      />
    </div>
  );
}
