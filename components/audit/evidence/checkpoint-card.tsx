import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DownloadButton } from "@/components/kit/files/download-button";
import { Card, Code, CopyButton, Moment, Section, Table, Tabs } from "@/components/kit/ui";
import type { CheckpointView, LogChoice } from "@/lib/server/audit/evidence/checkpoints";

export function KeyCard({ keys: { key, retired } }: { keys: { key: string; retired: string[] } }): ReactNode {
  const t = useTranslations("evidence");
  return (
    <Card title={t("key")} actions={<CopyButton text={key} />}>
      <Code className="block">{key}</Code>
      <p className="text-xs text-muted">{t("keyHint")}</p>
      {retired.length > 0 && (
        <Section title={t("retired")}>
          {retired.map((old) => (
            <Code key={old} className="block text-muted">
              {old}
            </Code>
          ))}
        </Section>
      )}
      <Section title={t("howToVerify")}>
        <p className="text-xs text-muted">{t("verifierHint")}</p>
        <DownloadButton path="/verifier">{t("downloadVerifier")}</DownloadButton>
        <Code className="block rounded bg-ink/5 px-2 py-1.5">{t("command")}</Code>
      </Section>
    </Card>
  );
}

interface Props {
  code: string;
  log: LogChoice;
  logs: readonly LogChoice[];
  checkpoints: CheckpointView[];
}

export function CheckpointCard({ code, log, logs, checkpoints }: Props): ReactNode {
  const t = useTranslations("evidence");
  const path = `/funds/${code}/checkpoint?log=${log}`;
  const tabs = logs.map((one) => ({
    href: `/evidence/${code}?log=${one}`,
    label: t(`logChoices.${one}`),
    active: one === log,
  }));
  return (
    <Card title={t("checkpoints")} actions={<DownloadButton path={path}>{t("takeCheckpoint")}</DownloadButton>} flush>
      <div className="space-y-1 px-4 pt-2.5">
        <p className="text-muted">{t("checkpointProves")}</p>
        <Tabs label={t("checkpoints")} tabs={tabs} />
      </div>
      <Table
        label={t("checkpoints")}
        rows={checkpoints}
        rowKey={({ note }) => note}
        empty={t("noCheckpoints")}
        columns={[
          { header: t("signedAt"), cell: ({ signedAt }) => <Moment value={signedAt} format="seconds" /> },
          { header: t("entries"), numeric: true, cell: ({ size }) => size },
          { header: t("root"), cell: ({ note }) => <Code>{note.split("\n")[2]}</Code> },
          {
            header: t("download"),
            cell: ({ size }) => (
              <DownloadButton variant="ghost" path={`${path}&size=${size}`}>
                {t("download")}
              </DownloadButton>
            ),
          },
        ]}
      />
    </Card>
  );
}
