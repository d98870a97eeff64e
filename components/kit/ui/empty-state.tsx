import { Inbox, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

interface EmptyStateProps {
  title: ReactNode;
  description?: ReactNode;
  action?: ReactNode;
  icon?: ReactNode;
}

export function EmptyState({ title, description, action, icon = <Inbox /> }: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center gap-1 px-6 py-8 text-center">
      <span className="text-line-strong [&_svg]:size-7 [&_svg]:stroke-[1.5]">{icon}</span>
      <p className={description ? "font-medium" : "text-muted"}>{title}</p>
      {description && <p className="max-w-md text-muted">{description}</p>}
      {action && <div className="mt-2 flex gap-2">{action}</div>}
    </div>
  );
}

export function Loading(): ReactNode {
  const t = useTranslations("common");
  return (
    <p role="status" className="flex items-center justify-center gap-2 py-8 text-muted">
      <LoaderCircle className="animate-spin" />
      {t("loading")}
    </p>
  );
}
