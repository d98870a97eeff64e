"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button, Dialog } from "@/components/kit/ui";
import type { Option } from "@/components/kit/ui/form";
import { FiguresForm, type TradeDay } from "./figures-form";

export function FiguresDialog({ funds }: { funds: Option[] }): ReactNode {
  const t = useTranslations("settlement.import");
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      width="lg"
      title={t("type")}
      description={t("typeHint")}
      open={open}
      onOpenChange={setOpen}
      trigger={<Button>{t("type")}</Button>}
    >
      <FiguresForm funds={funds} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

/** Opens the latest figures of this fund and trade date. */
export function ReviseButton({ figures: { fundCode, tradeDate, currency } }: { figures: TradeDay }): ReactNode {
  const t = useTranslations("settlement");
  const [open, setOpen] = useState(false);
  const title = t("revising.title", { fundCode, date: tradeDate });
  const trigger = (
    <Button size="sm" aria-label={title}>
      {t("revising.button")}
    </Button>
  );
  return (
    <Dialog
      width="lg"
      title={title}
      description={t("import.typeHint")}
      open={open}
      onOpenChange={setOpen}
      trigger={trigger}
    >
      <FiguresForm day={{ fundCode, tradeDate, currency }} onDone={() => setOpen(false)} />
    </Dialog>
  );
}
