"use client";

import { CircleAlert, CircleCheck, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useSyncExternalStore, type ReactNode } from "react";

interface Toast {
  id: number;
  message: string;
  tone: "success" | "danger";
}

const SHOWN_MS = { success: 4_000, danger: 15_000 };
const MOST_SHOWN = 3;
const NONE: readonly Toast[] = [];

let toasts = NONE;
let lastId = 0;
const listeners = new Set<() => void>();

function show(next: readonly Toast[]): void {
  toasts = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const dismiss = (id: number): void => show(toasts.filter((shown) => shown.id !== id));

export function toast(message: string, tone: Toast["tone"] = "success"): void {
  const id = ++lastId;
  show([...toasts, { id, message, tone }].slice(-MOST_SHOWN));
  setTimeout(() => dismiss(id), SHOWN_MS[tone]);
}

export function Toaster(): ReactNode {
  const t = useTranslations("common");
  const shown = useSyncExternalStore(
    subscribe,
    () => toasts,
    () => NONE,
  );
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 bottom-32 lg:bottom-16 z-50 flex flex-col items-center gap-2 print:hidden"
    >
      {shown.map(({ id, message, tone }) => (
        <div key={id} className="flex max-w-xl items-start gap-2 rounded-md bg-navy px-3.5 py-2.5 text-white shadow-xl">
          {tone === "success" ? (
            <CircleCheck className="mt-0.5 text-emerald-300" />
          ) : (
            <CircleAlert className="mt-0.5 text-red-300" />
          )}
          <p>{message}</p>
          {tone === "danger" && (
            <button
              type="button"
              aria-label={t("close")}
              onClick={() => dismiss(id)}
              className="pointer-events-auto p-0.5"
            >
              <X />
            </button>
          )}
        </div>
      ))}
    </div>
  );
}
