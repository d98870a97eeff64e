"use client";

import { type ReactNode, useState } from "react";
import { type Api, ProblemAlert, useSubmit } from "@/components/kit/api";
import { Button, Dialog, DialogCancel, DialogFooter, toast } from "@/components/kit/ui";
import { type AccountResult, type Refused, RefusedAccounts, refusedAmong } from "./refused-accounts";

interface AccountsDialogProps<Account, Result> {
  title: string;
  description: string;
  submitLabel: string;
  /** A route that takes `items`, and answers each. */
  path: string;
  accounts: Account[];
  itemOf: (account: Account) => Promise<object>;
  success: (results: Result[]) => string;
  onClose: () => void;
  children: ReactNode;
}

/** Sends an item for each account. It closes if all went through, and otherwise says which did not. */
export function AccountsDialog<Account extends Refused["rows"][number], Result extends AccountResult>({
  accounts,
  onClose,
  children,
  ...props
}: AccountsDialogProps<Account, Result>): ReactNode {
  const { submit, pending, problem } = useSubmit();
  const [refused, setRefused] = useState<Refused | null>(null);

  const send = async (api: Api): Promise<{ results: Result[] }> =>
    api.post(props.path, { items: await Promise.all(accounts.map(props.itemOf)) });

  function onDone({ results }: { results: Result[] }): void {
    const failed = refusedAmong(accounts, results);
    if (failed) return setRefused(failed);
    toast(props.success(results));
    onClose();
  }

  return (
    <Dialog
      open
      width="xl"
      // Closed while the request is out, it would never show which accounts were refused.
      onOpenChange={() => (refused || !pending) && onClose()}
      title={props.title}
      description={!refused && props.description}
    >
      {refused ? (
        <RefusedAccounts {...refused} onClose={onClose} />
      ) : (
        <>
          {children}
          <ProblemAlert problem={problem} />
          <DialogFooter>
            <DialogCancel disabled={pending} />
            <Button
              variant="primary"
              pending={pending}
              disabled={accounts.length === 0}
              onClick={() => void submit(send, { onDone })}
            >
              {props.submitLabel}
            </Button>
          </DialogFooter>
        </>
      )}
    </Dialog>
  );
}
