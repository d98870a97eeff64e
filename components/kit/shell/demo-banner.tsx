"use client";

import { Sunrise } from "lucide-react";
import dynamic from "next/dynamic";
import { useFormatter, useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { ActionButton } from "@/components/kit/api/action-button";
import { Button } from "@/components/kit/ui/button";
import { formatMoment } from "@/components/kit/ui/format";
import { useBusinessNow } from "./business-clock";
import { RoleSwitcher, type DemoRole } from "./role-switcher";

const MoveClockDialog = dynamic(() => import("./move-clock-dialog").then((loaded) => loaded.MoveClockDialog));

function TickingClock(): ReactNode {
  const now = useBusinessNow(1_000);
  const format = useFormatter();
  return (
    <time dateTime={now.toISOString()} className="font-semibold text-ink tabular-nums">
      {formatMoment(now, "seconds")} {format.dateTime(now, { weekday: "short" })}
    </time>
  );
}

interface DemoBannerProps {
  nextMorning: string | null;
  username: string;
  accounts: DemoRole[];
}

export function DemoBanner({ nextMorning, username, accounts }: DemoBannerProps): ReactNode {
  const t = useTranslations("shell.demo");
  const [moving, setMoving] = useState(false);
  return (
    <div className="flex min-h-8 flex-wrap items-center gap-x-1 border-b border-bronze/40 bg-accent-soft px-3 text-xs lg:pl-5 whitespace-nowrap text-accent">
      <strong className="mr-2 rounded-sm bg-accent px-1.5 font-medium text-white">{t("label")}</strong>
      <p className="mr-1">
        <span className="max-xl:sr-only">{t("clock")}</span> <TickingClock />
      </p>
      {nextMorning && (
        <span className="max-sm:hidden">
          <ActionButton
            variant="ghost"
            size="sm"
            icon={<Sunrise />}
            label={t("nextMorning")}
            path="/demo/clock"
            body={{ now: nextMorning }}
            success={t("moved", { now: formatMoment(nextMorning) })}
          />
        </span>
      )}
      <Button variant="ghost" size="sm" onClick={() => setMoving(true)}>
        {t("forward")}
      </Button>
      {moving && <MoveClockDialog onClose={() => setMoving(false)} />}
      <RoleSwitcher current={username} accounts={accounts} />
    </div>
  );
}
