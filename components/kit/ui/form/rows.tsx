import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/kit/ui/button";

export function AddRowButton({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <Button size="sm" icon={<Plus />} onClick={onClick}>
      {label}
    </Button>
  );
}

export function RemoveRowButton({ onClick }: { onClick: () => void }): ReactNode {
  const t = useTranslations("common");
  return (
    <Button variant="ghost" size="sm" icon={<Trash2 />} onClick={onClick}>
      {t("remove")}
    </Button>
  );
}
