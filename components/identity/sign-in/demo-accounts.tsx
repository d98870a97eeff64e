"use client";

import { ArrowRight, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isStoryRole, STORY_ROLES } from "@/components/kit/shell/story-roles";
import { Alert, Button, Card, Code } from "@/components/kit/ui";
import { useSignIn } from "./use-sign-in";

interface DemoAccount {
  username: string;
  name: string;
  organisation: string;
  password: string;
  signingPassword: string;
}

export function DemoAccounts({ accounts }: { accounts: readonly DemoAccount[] }): ReactNode {
  const t = useTranslations();
  const { signIn, pending, refusal } = useSignIn();
  const enter = ({ username, password }: DemoAccount): void => void signIn({ username, password });
  return (
    <Card>
      <ul className="grid gap-2 sm:grid-cols-3">
        {STORY_ROLES.map((role) => {
          const account = accounts.find(({ username }) => username === role);
          return (
            account && (
              <li key={role}>
                <button
                  type="button"
                  data-account={role}
                  onClick={() => enter(account)}
                  className="group size-full rounded-md border border-line-strong px-3 py-2 text-left transition-colors hover:border-primary hover:bg-primary-soft"
                >
                  <span className="flex items-center gap-2">
                    <span className="text-base font-semibold">{t(`roles.${role}`)}</span>
                    <span className="flex-1 truncate text-xs text-muted">{account.organisation}</span>
                    {pending === role ? (
                      <LoaderCircle className="animate-spin" />
                    ) : (
                      <ArrowRight className="text-accent" />
                    )}
                  </span>
                  <span className="block text-xs text-muted">
                    {t("signIn.demo.signingPassword")} <Code>{account.signingPassword}</Code>
                  </span>
                </button>
              </li>
            )
          );
        })}
      </ul>
      <ul className="grid grid-cols-2 gap-2 sm:grid-cols-5">
        {accounts
          .filter(({ username }) => !isStoryRole(username))
          .map((account) => (
            <li key={account.username}>
              <Button
                size="sm"
                className="w-full"
                data-account={account.username}
                title={`${account.username} · ${account.organisation}`}
                pending={pending === account.username}
                onClick={() => enter(account)}
              >
                {account.name}
              </Button>
            </li>
          ))}
      </ul>
      {refusal && <Alert tone="danger">{refusal.message}</Alert>}
    </Card>
  );
}
