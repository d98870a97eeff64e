import { useTranslations } from "next-intl";
import clsx from "clsx";
import { AlarmClock } from "lucide-react";
import type { ReactNode } from "react";

export function useDuration(): (minutes: number) => string {
  const t = useTranslations("instructionLists.timeLeft");
  return (total) => {
    const [hours, minutes] = [Math.floor(total / 60), total % 60];
    return t(hours === 0 ? "minutes" : minutes === 0 ? "hours" : "both", { hours, minutes });
  };
}

const URGENT_MINUTES = 30;
const SOON_MINUTES = 60;
/** Beyond a working day or so, the minutes are noise. */
const ROUGH_HOURS = 8;

/** Working minutes left; negative once past. */
export function TimeLeft({ minutes: total }: { minutes: number }): ReactNode {
  const t = useTranslations("instructionLists.timeLeft");
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  const unit = hours === 0 ? "minutes" : minutes === 0 || hours >= ROUGH_HOURS ? "hours" : "both";
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 font-medium whitespace-nowrap tabular-nums",
        total <= URGENT_MINUTES ? "text-danger" : total <= SOON_MINUTES && "text-warning",
      )}
    >
      {total < 0 ? t("past") : t(unit, { hours, minutes })}
      {total <= SOON_MINUTES && <AlarmClock className="size-3.5" />}
    </span>
  );
}
