import { useTranslations } from "next-intl";

export function useDuration(): (minutes: number) => string {
  const t = useTranslations("instructionLists.timeLeft");
  return (total) => {
    const [hours, minutes] = [Math.floor(total / 60), total % 60];
    return t(hours === 0 ? "minutes" : minutes === 0 ? "hours" : "both", { hours, minutes });
  };
}
