"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { ApiProblem } from "@/components/kit/api";
import { Button, FootBar } from "@/components/kit/ui";

interface SendBarProps {
  label: string;
  /** Something will be replaced, so a reason may be given. */
  corrects: boolean;
  disabled?: boolean;
  pending: boolean;
  problem?: ApiProblem | null;
  onSend: (reason: string) => void;
  /** A summary. */
  children?: ReactNode;
}

export function SendBar({ label, corrects, disabled, pending, problem, onSend, children }: SendBarProps): ReactNode {
  const t = useTranslations("holdings");
  const [reason, setReason] = useState("");
  return (
    <FootBar problem={problem}>
      <p role="status" className="mr-auto text-muted">
        {children}
      </p>
      {corrects && (
        <input
          className="control min-w-48 flex-1 sm:max-w-96"
          aria-label={t("reason")}
          placeholder={t("reason")}
          maxLength={500}
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
      )}
      <Button variant="primary" {...{ disabled, pending }} onClick={() => onSend(corrects ? reason : "")}>
        {label}
      </Button>
    </FootBar>
  );
}
