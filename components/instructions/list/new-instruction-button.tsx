import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui";

export function NewInstructionButton(): ReactNode {
  const t = useTranslations("instructionLists");
  return (
    <LinkButton href="/instructions/new" variant="primary" icon={<Plus />}>
      {t("create")}
    </LinkButton>
  );
}
