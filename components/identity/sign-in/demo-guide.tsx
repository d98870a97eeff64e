import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/kit/ui";

const STEPS = ["notice", "make", "sign", "pay", "exceptions", "audit"] as const;

export function DemoGuide(): ReactNode {
  const t = useTranslations("signIn.demo");
  return (
    <Card title={t("guide")}>
      <ol className="space-y-2">
        {STEPS.map((step, index) => (
          <li key={step} className="flex gap-2.5">
            <span
              aria-hidden
              className="grid size-5 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent"
            >
              {index + 1}
            </span>
            <span>{t.rich(`steps.${step}`, { b: (text) => <b className="font-semibold">{text}</b> })}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
