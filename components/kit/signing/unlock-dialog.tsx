"use client";

import { KeyRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { useId, useRef, useState, type FormEvent, type ReactNode } from "react";
import { Alert } from "@/components/kit/ui/alert";
import { Button } from "@/components/kit/ui/button";
import { Dialog, DialogFooter } from "@/components/kit/ui/dialog";
import { unwrapSigningKey, WrongSigningPassword, type WrappedKey } from "@/lib/formats/signing-key";

export interface StoredKey {
  id: string;
  fingerprint: string;
  status: string;
  wrapped: WrappedKey;
  demoPassword?: string;
}

interface UnlockDialogProps {
  stored: StoredKey;
  summary?: ReactNode;
  /** Whether a signature follows at once. */
  signing: boolean;
  idleMinutes: number;
  settle: (key: CryptoKey | null) => void;
}

export function UnlockDialog({ stored, summary, signing, idleMinutes, settle }: UnlockDialogProps): ReactNode {
  const t = useTranslations();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function unlock(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (pending) return;
    setPending(true);
    setError(null);
    try {
      settle(await unwrapSigningKey(stored.wrapped, input.current?.value ?? ""));
    } catch (cause) {
      setError(t(cause instanceof WrongSigningPassword ? "signer.wrongPassword" : "ui.problems.UNEXPECTED"));
      setPending(false);
      input.current?.select();
    }
  }

  return (
    <Dialog
      open
      onOpenChange={() => settle(null)}
      width={summary ? "md" : "sm"}
      title={t("signer.title")}
      description={t("signer.description", { minutes: idleMinutes })}
    >
      <form className="space-y-3" onSubmit={(event) => void unlock(event)}>
        {summary}
        {stored.demoPassword && <Alert>{t("signer.demo")}</Alert>}
        <div>
          <label htmlFor={id} className="mb-1 block font-medium">
            {t("signer.password")}
          </label>
          <input
            ref={input}
            id={id}
            type="password"
            autoComplete="off"
            required
            defaultValue={stored.demoPassword}
            aria-invalid={error !== null}
            aria-describedby={`${id}-note`}
            className="control"
          />
          <p
            key={error}
            id={`${id}-note`}
            role={error ? "alert" : undefined}
            className={`mt-1 text-xs wrap-anywhere ${error ? "text-danger" : "text-muted"}`}
          >
            {error ?? `${t("signer.fingerprint")} ${stored.fingerprint}`}
          </p>
        </div>
        <DialogFooter>
          <Button onClick={() => settle(null)}>{t("common.cancel")}</Button>
          <Button type="submit" variant="primary" icon={<KeyRound />} pending={pending}>
            {t(signing ? "signer.unlockAndSign" : "signer.unlock")}
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
