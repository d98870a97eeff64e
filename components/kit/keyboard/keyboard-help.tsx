"use client";

import { Keyboard } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { Dialog } from "@/components/kit/ui/dialog";
import { handleKey, setShortcutsOn, shortcutsOn } from "./handle-key";
import { Key } from "./key";
import { ACTION_KEYS, KEYS, MAIN_KEY } from "./keys";

function KeyList({ title, rows }: { title: string; rows: [key: string, meaning: string][] }): ReactNode {
  return (
    <div>
      <h3 className="mb-1.5 font-semibold">{title}</h3>
      <dl className="space-y-1.5">
        {rows.map(([key, meaning]) => (
          <div key={key} className="flex items-start gap-2.5">
            <dt className="flex shrink-0">
              <Key>{key}</Key>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Help(): ReactNode {
  const t = useTranslations();
  const moves = Object.keys(KEYS) as (keyof typeof KEYS)[];
  const decisions = Object.entries(ACTION_KEYS) as [keyof typeof ACTION_KEYS, string][];
  return (
    <>
      <div className="grid grid-cols-2 gap-6">
        <KeyList title={t("desk.keys.moving")} rows={moves.map((move) => [KEYS[move], t(`desk.keys.${move}`)])} />
        <KeyList
          title={t("desk.keys.deciding")}
          rows={[
            [MAIN_KEY, t("desk.keys.main")],
            ...decisions.map(([action, key]): [string, string] => [key, t(`actions.${action}`)]),
            ["Ctrl+Enter", t("desk.keys.confirm")],
          ]}
        />
      </div>
      <p className="border-t pt-3 text-muted">{t("desk.keys.asleep")}</p>
      <label className="flex w-fit items-center gap-1.5">
        <input
          type="checkbox"
          defaultChecked={shortcutsOn()}
          onChange={({ target }) => setShortcutsOn(target.checked)}
        />
        {t("desk.keys.on")}
      </label>
    </>
  );
}

/** Listens for the shortcuts, and lists them. */
export function KeyboardHelp(): ReactNode {
  const t = useTranslations("desk.keys");
  useEffect(() => {
    window.addEventListener("keydown", handleKey);
    return () => window.removeEventListener("keydown", handleKey);
  }, []);
  const trigger = (
    <button
      type="button"
      title={t("title")}
      aria-label={t("title")}
      aria-keyshortcuts={KEYS.help}
      className="flex h-7 items-center rounded px-2 text-muted hover:bg-canvas"
    >
      <Keyboard />
    </button>
  );
  return (
    <Dialog title={t("title")} trigger={trigger}>
      <Help />
    </Dialog>
  );
}
