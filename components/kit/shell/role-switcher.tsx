"use client";

import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { ProgressBar } from "@/components/kit/ui/link";
import { Menu, MenuItem } from "@/components/kit/ui/menu";
import { toast } from "@/components/kit/ui/toast";
import { leavePage } from "@/components/kit/unsaved/guards";
import { reloadAt, startSession } from "./session";
import { isStoryRole, STORY_ROLES } from "./story-roles";

export interface DemoRole {
  username: string;
  name: string;
  password: string;
}

const CHIP =
  "flex h-6 items-center gap-0.5 rounded px-2 font-medium text-ink hover:bg-bronze/25 aria-[current=true]:bg-navy aria-[current=true]:text-white";

export function RoleSwitcher({ current, accounts }: { current: string; accounts: DemoRole[] }): ReactNode {
  const t = useTranslations();
  const [switching, setSwitching] = useState(false);

  function actAs(username: string): void {
    const account = accounts.find((candidate) => candidate.username === username);
    if (!account || switching || username === current) return;
    leavePage(() => void switchTo(account));
  }

  async function switchTo({ username, password }: DemoRole): Promise<void> {
    setSwitching(true);
    if (await startSession({ username, password })) {
      setSwitching(false);
      return toast(t("shell.demo.switchFailed"), "danger");
    }
    const here = window.location.pathname + window.location.search;
    const probe = await fetch(here, { method: "HEAD" }).catch(() => null);
    reloadAt(probe?.ok ? here : "/");
  }

  const others = (
    <button type="button" className={CHIP} aria-current={!isStoryRole(current)}>
      {t("shell.demo.others")}
      <ChevronDown className="size-3.5" />
    </button>
  );
  return (
    <div
      role="group"
      aria-label={t("shell.demo.actAs")}
      className="flex flex-wrap items-center gap-0.5 max-sm:pb-1 sm:ml-auto"
    >
      <span className="mr-1 max-xl:hidden">{t("shell.demo.actAs")}</span>
      {STORY_ROLES.map((role) => (
        <button key={role} type="button" className={CHIP} aria-current={role === current} onClick={() => actAs(role)}>
          {t(`roles.${role}`)}
        </button>
      ))}
      <Menu trigger={others}>
        {accounts
          .filter(({ username }) => !isStoryRole(username))
          .map(({ username, name }) => (
            <MenuItem key={username} disabled={username === current} onSelect={() => actAs(username)}>
              {name}
              <span className="ml-auto pl-4 text-xs text-muted">{username}</span>
            </MenuItem>
          ))}
      </Menu>
      {switching && <ProgressBar />}
    </div>
  );
}
