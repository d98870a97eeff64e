import { useTranslations } from "next-intl";
import type { ImportField } from "@/lib/domain/exchange/import-row";

export function useFieldName(): (field: ImportField) => string {
  const t = useTranslations();
  return (field) => t(field === "payerAccount" ? "imports.payerAccount" : `exports.instruction.${field}`);
}
