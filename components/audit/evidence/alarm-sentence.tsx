import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { translate } from "@/lib/i18n/translate";
import { toLocale } from "@/lib/i18n/types";
import type { AlarmView } from "@/lib/server/platform/alarms/list-alarms";

export function AlarmSentence({ alarm: { kind, record, params, fundCode } }: { alarm: AlarmView }): ReactNode {
  const sentence = translate(toLocale(useLocale()), `alarms.${kind}`, { ...params, record });
  return fundCode ? `${fundCode} · ${sentence}` : sentence;
}
