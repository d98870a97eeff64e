import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, Code, CopyButton, Section } from "@/components/kit/ui";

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
        <Code className="block rounded bg-ink/5 px-2 py-1.5">{t("command")}</Code>
      </Section>
    </Card>
  );
}
