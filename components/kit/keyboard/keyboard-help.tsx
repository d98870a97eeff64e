"use client";

import { Keyboard } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { Dialog } from "@/components/kit/ui/dialog";
import { ACTION_KEYS, isComposing, Key, KEYS, MAIN_KEY } from "./keys";

const OFF_SETTING = "hufu-shortcuts-off";
const TAKES_TEXT = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";

const shortcutsOn = (): boolean => localStorage.getItem(OFF_SETTING) === null;

function setShortcutsOn(on: boolean): void {
  if (on) localStorage.removeItem(OFF_SETTING);
  else localStorage.setItem(OFF_SETTING, "1");
}

function targetOf(event: KeyboardEvent): HTMLElement | null | undefined {
  const { key, ctrlKey, metaKey, altKey, repeat, target } = event;
  if (document.querySelector("[role=dialog], [role=menu]")) return null;
  const typing = target instanceof Element && target.matches(TAKES_TEXT);
  if (typing || ctrlKey || metaKey || altKey || !shortcutsOn()) return null;
  // A key held down may run through the queue, but never decides twice.
  if (repeat && key !== KEYS.next && key !== KEYS.previous) return null;
  return document.querySelector<HTMLElement>(`[aria-keyshortcuts="${CSS.escape(key.toLowerCase())}"]`);
}

/** A key presses the control that names it in `aria-keyshortcuts`, so it can do nothing that a click could not. */
function handleKey(event: KeyboardEvent): void {
  // Autofill sends key events that have no key.
  if (!event.key || event.defaultPrevented || isComposing(event)) return;
  const control = targetOf(event);
  if (!control) return;
  event.preventDefault();
  if (control instanceof HTMLInputElement) control.focus();
  else control.click();
}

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
        <KeyList title={t("shortcuts.moving")} rows={moves.map((move) => [KEYS[move], t(`shortcuts.${move}`)])} />
        <KeyList
          title={t("shortcuts.deciding")}
          rows={[
            [MAIN_KEY, t("shortcuts.main")],
            ...decisions.map(([action, key]): [string, string] => [key, t(`actions.${action}`)]),
            ["Ctrl+Enter", t("shortcuts.confirm")],
          ]}
        />
      </div>
      <p className="border-t pt-3 text-muted">{t("shortcuts.asleep")}</p>
      <label className="flex w-fit items-center gap-1.5">
        <input
          type="checkbox"
          defaultChecked={shortcutsOn()}
          onChange={({ target }) => setShortcutsOn(target.checked)}
        />
        {t("shortcuts.on")}
      </label>
    </>
  );
}

/** Listens for the shortcuts, and lists them. */
export function KeyboardHelp(): ReactNode {
  const t = useTranslations("shortcuts");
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
      className="flex h-7 items-center rounded px-2 text-muted hover:bg-canvas max-lg:hidden"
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
