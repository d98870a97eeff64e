import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Code, Section, Table } from "@/components/kit/ui";
import type { ReferenceOperation } from "@/lib/api/openapi/reference";

function Members({ title, members }: { title: string; members: ReferenceOperation["request"] }): ReactNode {
  const t = useTranslations("apiReference");
  if (members === "bytes") return <Section title={title}>{t("bytes")}</Section>;
  if (members.length === 0) return null;
  return (
    <Section title={title}>
      <Table
        label={title}
        rows={members.map((member, index) => ({ ...member, key: String(index) }))}
        rowKey={({ key }) => key}
        columns={[
          { header: t("member"), cell: ({ name }) => <Code>{name}</Code> },
          { header: t("type"), className: "max-w-80 font-mono text-xs", cell: ({ type }) => type },
          { header: t("required"), cell: ({ required }) => required && "✓" },
          { header: t("notes"), cell: ({ description }) => <span lang="en">{description}</span> },
        ]}
      />
    </Section>
  );
}

export function OperationDetails({ operation }: { operation: ReferenceOperation }): ReactNode {
  const t = useTranslations("apiReference");
  const { method, path, summary, description, access, parameters, request, status, answer } = operation;
  return (
    <details className="border-b px-4 py-2.5 last:border-b-0">
      <summary className="cursor-pointer space-x-2">
        <Badge tone={method === "GET" ? "neutral" : "info"}>{method}</Badge>
        <Code>{path}</Code>
        <span lang="en" className="text-muted">
          {summary}
        </span>
      </summary>
      <div className="space-y-3 pt-3">
        <p>
          {typeof access === "string" ? t(access) : t("scopes", { scopes: access.join(", ") })}{" "}
          <span lang="en">{description}</span>
        </p>
        <Members title={t("query")} members={parameters} />
        <Members title={t("request")} members={request} />
        <Members title={t("answer", { status })} members={answer} />
      </div>
    </details>
  );
}
