"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { api, ApiProblem } from "@/components/kit/api/client";
import { Alert } from "@/components/kit/ui/alert";
import { MINUTE_MS } from "@/lib/domain/platform/time";

const SIGNS_OF_LIFE = ["pointerdown", "keydown", "wheel"];

/** Tells the server, at most once a minute, that a person is here. If it is too late, what they typed stays. */
export function SessionKeeper(): ReactNode {
  const t = useTranslations();
  const [ended, setEnded] = useState(false);

  useEffect(() => {
    let toldAt = -Infinity;
    function tell(): void {
      if (Date.now() - toldAt < MINUTE_MS) return;
      toldAt = Date.now();
      api.post("/me/activity").then(
        () => setEnded(false),
        (error: unknown) => setEnded(error instanceof ApiProblem && error.status === 401),
      );
    }
    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    for (const sign of ended ? ["focus"] : SIGNS_OF_LIFE) window.addEventListener(sign, tell, options);
    return () => listening.abort();
  }, [ended]);

  if (!ended) return null;
  return (
    <Alert tone="danger" className="mb-3 print:hidden">
      {t("account.sessions.ended")}
      <a href="/sign-in" target="_blank" className="link ml-2">
        {t("ui.problems.signInAgain")}
      </a>
    </Alert>
  );
}
