"use client";

import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import * as Popover from "radix-ui/popover";
import { type ReactNode, type Ref, useState } from "react";
import { Button } from "@/components/kit/ui/button";
import type { Option } from "@/components/kit/ui/form/choices";
import { DropDown } from "./drop-down";
import { searchOptions } from "./search-options";

interface Choosing {
  options: readonly Option[];
  value: readonly string[];
  onChange: (value: string[]) => void;
}

type CheckListProps = Choosing & { disabled?: boolean; searchRef?: Ref<HTMLInputElement> };

/** Many choices of many. It knows nothing of forms: `MultiPicker` is the field. */
export function CheckList({ options, value, onChange, disabled, searchRef }: CheckListProps): ReactNode {
  const t = useTranslations("picker");
  const [typed, setTyped] = useState("");
  const chosen = new Set(value);
  const shown = searchOptions(options, typed);
  const free = shown.filter((option) => !option.disabled).map((option) => option.value);
  const toggle = (one: string): void => onChange(chosen.has(one) ? value.filter((v) => v !== one) : [...value, one]);
  return (
    <div>
      <div className="flex flex-wrap items-center gap-2 border-b p-2">
        <input
          ref={searchRef}
          type="search"
          className="control flex-1 basis-40 max-sm:basis-full"
          aria-label={t("typeToSearch")}
          placeholder={t("typeToSearch")}
          autoComplete="off"
          disabled={disabled}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            if (free.length === 1) toggle(free[0]!);
          }}
        />
        <Button disabled={disabled || free.length === 0} onClick={() => onChange([...new Set([...value, ...free])])}>
          {t(typed.trim() ? "chooseMatching" : "chooseAll", { count: free.length })}
        </Button>
        <Button variant="ghost" disabled={disabled || value.length === 0} onClick={() => onChange([])}>
          {t("clear")}
        </Button>
      </div>
      <div className="relative max-h-52 overflow-y-auto p-1">
        {shown.map((option) => (
          <label key={option.value} className="flex items-start gap-2 rounded px-1.5 py-1 hover:bg-canvas">
            <input
              type="checkbox"
              className="mt-0.5"
              value={option.value}
              disabled={disabled || option.disabled}
              checked={chosen.has(option.value)}
              onChange={() => toggle(option.value)}
            />
            <span className="min-w-0 break-words">
              {option.label}
              {option.hint && <span className="ml-2 text-xs text-muted">{option.hint}</span>}
            </span>
          </label>
        ))}
        {shown.length === 0 && <p className="px-1.5 py-1 text-muted">{t("noMatch")}</p>}
      </div>
      <p role="status" className="border-t px-2.5 py-1 text-xs text-muted">
        {t("chosenOf", { count: value.length, all: options.length })}
      </p>
    </div>
  );
}

/** A `CheckList` folded into a button, for a filter. The choice is handed over once, as it closes. */
export function CheckListButton({ id, emptyLabel, ...list }: Choosing & { id: string; emptyLabel: string }): ReactNode {
  const t = useTranslations("picker");
  const [draft, setDraft] = useState<readonly string[] | null>(null);
  const [first] = list.value;
  const only = list.options.find(({ value }) => value === first)?.label ?? first;

  function setOpen(open: boolean): void {
    if (draft && draft.join() !== list.value.join()) list.onChange([...draft]);
    setDraft(open ? list.value : null);
  }

  return (
    <Popover.Root open={draft !== null} onOpenChange={setOpen}>
      <Popover.Trigger id={id} aria-describedby={`${id}-chosen`} className="control flex items-center gap-1 pr-1.5">
        <span id={`${id}-chosen`} className="flex-1 truncate text-left">
          {list.value.length > 1 ? t("chosen", { count: list.value.length }) : (only ?? emptyLabel)}
        </span>
        <ChevronDown aria-hidden className="text-muted" />
      </Popover.Trigger>
      <DropDown aria-label={t("choices")} className="w-112">
        <CheckList options={list.options} value={draft ?? []} onChange={setDraft} />
        <div className="flex justify-end border-t p-2">
          <Button variant="primary" onClick={() => setOpen(false)}>
            {t("done")}
          </Button>
        </div>
      </DropDown>
    </Popover.Root>
  );
}
