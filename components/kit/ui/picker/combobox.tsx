"use client";

import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import * as Popover from "radix-ui/popover";
import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import type { Option } from "@/components/kit/ui/form/choices";
import { DropDown } from "./drop-down";
import { searchOptions } from "./search-options";

export interface ComboboxProps extends Omit<ComponentProps<"input">, "value" | "onChange" | "onBlur" | "name"> {
  options: readonly Option[];
  value: string;
  onChange: (value: string) => void;
  onBlur?: () => void;
  /** Names the empty choice and keeps it on offer. */
  emptyLabel?: string;
  /** Told what is typed, where the server must find the options. */
  onSearch?: (typed: string) => void;
  /** A line under the options, as that there are more. */
  footer?: ReactNode;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** One choice of many, found by typing. It knows nothing of forms: `Picker` is the field. */
export function Combobox({
  options,
  value,
  onChange,
  onBlur,
  emptyLabel,
  onSearch,
  footer,
  placeholder,
  className,
  ...input
}: ComboboxProps): ReactNode {
  const t = useTranslations("picker");
  const id = useId();
  /** Null while the list is closed. */
  const [search, setSearch] = useState<{ typed: string; active: number } | null>(null);
  const typed = search?.typed ?? "";
  const all: readonly Option[] = emptyLabel === undefined ? options : [{ value: "", label: emptyLabel }, ...options];
  const shown = typed.trim() ? searchOptions(options, typed) : all;
  const label = value && (options.find((option) => option.value === value)?.label ?? value);
  const activeId = search && shown[search.active] ? `${id}-${search.active}` : undefined;

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  function type(text: string, active = 0): void {
    setSearch({ typed: text, active });
    onSearch?.(text);
  }

  const open = (): void =>
    type(
      "",
      Math.max(
        0,
        all.findIndex((option) => option.value === value),
      ),
    );

  function choose(option: Option | undefined): void {
    if (!option || option.disabled) return;
    setSearch(null);
    if (option.value !== value) onChange(option.value);
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    // Typing starts a search, and does not add to the chosen one's name.
    if (!search) event.currentTarget.select();
    const step = STEPS[event.key];
    if (step) {
      event.preventDefault();
      if (search) setSearch({ typed, active: Math.max(0, Math.min(shown.length - 1, search.active + step)) });
      else open();
    } else if (event.key === "Enter" && search) {
      event.preventDefault();
      event.stopPropagation();
      choose(shown[search.active]);
    }
  }

  function leave(): void {
    // Only what can mean nothing else is taken without Enter or a click.
    if (typed.trim() && shown.length === 1) choose(shown[0]);
    setSearch(null);
    onBlur?.();
  }

  return (
    <Popover.Root open={search !== null} onOpenChange={() => setSearch(null)}>
      <Popover.Anchor className="relative">
        <input
          {...input}
          role="combobox"
          autoComplete="off"
          aria-autocomplete="list"
          aria-expanded={search !== null}
          aria-controls={search ? id : undefined}
          aria-activedescendant={activeId}
          data-value={value}
          title={label || undefined}
          className={clsx("control truncate pr-6", !search && emptyLabel && "placeholder:text-ink", className)}
          placeholder={search ? label || t("typeToSearch") : (placeholder ?? emptyLabel ?? t("typeToSearch"))}
          value={search ? typed : label}
          onFocus={({ target }) => target.select()}
          onClick={() => (search ? typed || setSearch(null) : open())}
          onChange={({ target }) => type(target.value)}
          onKeyDown={handleKey}
          onBlur={leave}
        />
        <ChevronDown aria-hidden className="pointer-events-none absolute inset-y-0 right-1.5 my-auto text-muted" />
      </Popover.Anchor>
      <DropDown
        role="presentation"
        // The focus stays in the box, whose blur closes the list.
        onOpenAutoFocus={(event) => event.preventDefault()}
        onCloseAutoFocus={(event) => event.preventDefault()}
        onInteractOutside={(event) => event.preventDefault()}
        onMouseDown={(event) => event.preventDefault()}
        onEscapeKeyDown={(event) => event.isComposing && event.preventDefault()}
      >
        <div
          id={id}
          role="listbox"
          aria-label={t("choices")}
          hidden={shown.length === 0}
          tabIndex={-1}
          className="max-h-[min(18rem,calc(var(--radix-popover-content-available-height,18rem)-2rem))] scroll-py-1 overflow-y-auto p-1"
        >
          {shown.map((option, index) => (
            <div key={option.value} role="presentation">
              {option.group && option.group !== shown[index - 1]?.group && (
                <div aria-hidden className="px-2 pt-1.5 text-xs text-muted">
                  {option.group}
                </div>
              )}
              <div
                id={`${id}-${index}`}
                role="option"
                aria-selected={option.value === value}
                aria-disabled={option.disabled}
                data-value={option.value}
                className={clsx(
                  "cursor-pointer rounded px-2 py-1.5 break-words hover:bg-canvas aria-disabled:text-muted aria-selected:font-semibold",
                  index === search?.active && "bg-primary-soft hover:bg-primary-soft",
                )}
                onClick={() => choose(option)}
              >
                {option.label}
                {option.hint && <span className="block text-xs font-normal text-muted">{option.hint}</span>}
              </div>
            </div>
          ))}
        </div>
        <p role="status" className="px-3 py-2 text-xs text-muted empty:hidden">
          {footer || (shown.length === 0 && t("noMatch"))}
        </p>
      </DropDown>
    </Popover.Root>
  );
}
