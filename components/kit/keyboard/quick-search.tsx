"use client";

import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useRef } from "react";
import { listHref } from "@/components/kit/ui/format";
import { useGuardedPush } from "@/components/kit/unsaved/use-guarded-push";
import { KEYS } from "./keys";

export function QuickSearch(): ReactNode {
  const t = useTranslations("quickSearch");
  const push = useGuardedPush();
  const box = useRef<HTMLInputElement>(null);

  function search(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const q = box.current?.value.trim();
    if (!q) return;
    // A client-side move, which keeps the signing key unlocked.
    push(listHref("/instructions", { q }));
    event.currentTarget.reset();
    box.current?.blur();
  }

  return (
    <form
      role="search"
      aria-label={t("label")}
      action="/instructions"
      onSubmit={search}
      className="mr-1 w-20 shrink-0 max-sm:focus-within:absolute max-sm:focus-within:inset-x-3 max-sm:focus-within:z-1 max-sm:focus-within:w-auto sm:w-44 lg:w-24 lg:focus-within:w-52 xl:w-44 2xl:w-52"
    >
      <input
        ref={box}
        type="search"
        name="q"
        maxLength={100}
        autoComplete="off"
        aria-label={t("label")}
        aria-keyshortcuts={KEYS.search}
        placeholder={t("placeholder")}
        className="control h-7 text-ellipsis"
        onKeyDown={({ key, nativeEvent }) => key === "Escape" && !nativeEvent.isComposing && box.current?.blur()}
      />
    </form>
  );
}
