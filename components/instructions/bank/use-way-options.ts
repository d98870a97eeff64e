import { useTranslations } from "next-intl";
import type { Option } from "@/components/kit/ui/form";
import { WAYS } from "@/lib/domain/instructions/bank/way";

export function useWayOptions(): Option[] {
  const t = useTranslations("bank.way");
  return WAYS.map((value) => ({ value, label: t(value), hint: t(`hints.${value}`) }));
}
