"use client";

import clsx from "clsx";
import { LockKeyhole, LockKeyholeOpen } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useExplain } from "@/components/kit/api/use-submit";
import { toast } from "@/components/kit/ui/toast";
import { SigningCancelled, useSigner } from "./signer-context";

export function KeyLock(): ReactNode {
  const t = useTranslations("signer");
  const explain = useExplain();
  const { unlocked, lock, unlock } = useSigner();

  function toggle(): void {
    if (unlocked) return lock();
    unlock().catch((error: unknown) => {
      if (!(error instanceof SigningCancelled)) toast(explain(error).detail, "danger");
    });
  }

  return (
    <button
      type="button"
      onClick={toggle}
      title={t(unlocked ? "clickToLock" : "clickToUnlock")}
      className={clsx(
        "flex h-7 items-center gap-1.5 rounded px-2 whitespace-nowrap",
        unlocked ? "bg-success-soft text-success" : "text-muted hover:bg-canvas",
      )}
    >
      {unlocked ? <LockKeyholeOpen /> : <LockKeyhole />}
      <span className="max-xl:sr-only">{t(unlocked ? "unlocked" : "locked")}</span>
    </button>
  );
}
