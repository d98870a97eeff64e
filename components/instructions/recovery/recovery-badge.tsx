import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/kit/ui";

const TONES = { open: "warning", declared: "info", approved: "success" } as const;

export function RecoveryBadge({ status }: { status: keyof typeof TONES }): ReactNode {
  const t = useTranslations("restore.statuses");
  return <Badge tone={TONES[status]}>{t(status)}</Badge>;
}
