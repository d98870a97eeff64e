"use client";

import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { Alert, Button } from "@/components/kit/ui";
import { describeLimit, nameLimit } from "@/lib/domain/agreements/limits/describe-limit";
import { type Limit, MAX_LIMITS } from "@/lib/domain/agreements/limits/limit";
import { type Editing, LimitDialog } from "./limit-dialog";
import { LimitSentence } from "./limits-in-words";
import { TemplateDialog } from "./template-dialog";
import { newLimitId } from "./templates";

interface LimitListProps {
  limits: Limit[];
  onChange: (limits: Limit[]) => void;
  /** For many funds' limits at once: those that are shown. Each fund's own count is then checked at review. */
  isShown?: (limit: Limit) => boolean;
}

const spelt = (text: string): string => text.normalize("NFKC").toLowerCase();
const withOneAt = (limits: Limit[], at: number, limit: Limit): Limit[] => [
  ...limits.slice(0, at),
  limit,
  ...limits.slice(at),
];

export function LimitList({ limits, onChange, isShown }: LimitListProps): ReactNode {
  const { say } = useWords();
  const t = (key: string, values?: Record<string, string | number>): string => say(`limitEditor.${key}`, values);
  const [typed, setTyped] = useState("");
  const [editing, setEditing] = useState<(Editing & { at: number }) | "template" | null>(null);
  const [removed, setRemoved] = useState<{ limit: Limit; at: number } | null>(null);
  const [savedId, setSavedId] = useState("");
  const isFull = !isShown && limits.length >= MAX_LIMITS;

  const words = spelt(typed).split(/\s+/).filter(Boolean);
  const found = limits.filter((limit) => {
    if (isShown?.(limit) === false) return false;
    if (words.length === 0 || limit.id === savedId) return true;
    const text = spelt([nameLimit(limit, say), describeLimit(limit, say), limit.clause, limit.note].join(" "));
    return words.every((word) => text.includes(word));
  });

  function save(saved: Limit, at: number): void {
    const others = limits.filter(({ id }) => id !== saved.id);
    onChange(withOneAt(others, at, saved));
    setSavedId(saved.id);
    setEditing(null);
    // Once it is drawn, since a new one joins the end of a long list.
    setTimeout(() => document.getElementById(`limit-${saved.id}`)?.scrollIntoView({ block: "center" }));
  }

  function actionsOf(limit: Limit): Record<string, (() => void) | undefined> {
    const at = limits.indexOf(limit);
    const copy = (): void => setEditing({ limit: { ...limit, id: newLimitId() }, title: t("add"), at: at + 1 });
    return {
      edit: () => setEditing({ limit, title: t("editTitle"), at, unfolded: limit.kind !== "ratio" }),
      duplicate: isFull ? undefined : copy,
      remove() {
        onChange(limits.filter((other) => other !== limit));
        setRemoved({ limit, at });
      },
    };
  }

  function restore({ limit, at }: NonNullable<typeof removed>): void {
    save(limit, at);
    setRemoved(null);
  }

  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-center gap-2">
        <input
          type="search"
          className="control max-w-md flex-1 basis-48"
          aria-label={t("search")}
          placeholder={t("search")}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setSavedId("");
          }}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
        <Button icon={<Plus />} disabled={isFull} onClick={() => setEditing("template")}>
          {t("add")}
        </Button>
        {isFull && <span className="text-xs text-muted">{t("full", { max: MAX_LIMITS })}</span>}
      </div>
      {removed && (
        <Alert
          action={
            <Button size="sm" disabled={isFull} onClick={() => restore(removed)}>
              {t("undo")}
            </Button>
          }
        >
          {t("removed", { name: nameLimit(removed.limit, say) })}
        </Alert>
      )}
      {found.length === 0 && words.length > 0 && <p className="text-muted">{t("noneFound")}</p>}
      <ul aria-label={t("title")} className="max-h-[32rem] divide-y overflow-y-auto rounded border empty:hidden">
        {found.map((limit) => (
          <li
            key={limit.id}
            id={`limit-${limit.id}`}
            aria-current={limit.id === savedId || undefined}
            className="grid items-start gap-x-3 px-2.5 py-2 aria-[current]:bg-primary-soft sm:grid-cols-[8rem_minmax(0,1fr)_auto]"
          >
            <span lang="zh-CN" className="text-muted wrap-anywhere">
              {limit.clause}
            </span>
            <LimitSentence limit={limit} />
            <div className="flex justify-end">
              {Object.entries(actionsOf(limit)).map(([action, run]) => (
                <Button
                  key={action}
                  size="sm"
                  variant="ghost"
                  aria-label={t("act", { action: t(action), name: nameLimit(limit, say) })}
                  disabled={!run}
                  onClick={run}
                >
                  {t(action)}
                </Button>
              ))}
            </div>
          </li>
        ))}
      </ul>
      {editing === "template" && (
        <TemplateDialog
          onChoose={(chosen) => setEditing({ ...chosen, at: limits.length })}
          onClose={() => setEditing(null)}
        />
      )}
      {editing && editing !== "template" && (
        <LimitDialog {...editing} onSave={(saved) => save(saved, editing.at)} onClose={() => setEditing(null)} />
      )}
    </div>
  );
}
