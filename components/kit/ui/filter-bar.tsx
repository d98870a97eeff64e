"use client";

import clsx from "clsx";
import { Search } from "lucide-react";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import { useId, useState, useTransition, type ReactNode } from "react";
import { leavePage } from "@/components/kit/unsaved/guards";
import { Button } from "./button";
import { DateBox } from "./date-box";
import type { Option } from "./form/choices";
import { readDate } from "./format";
import { CheckListButton } from "./picker/check-list";
import { Combobox } from "./picker/combobox";

export interface Filter {
  /** The parameter in the address. */
  name: string;
  label: string;
  /** With options it is a select; otherwise text, unless `type` says more. */
  options?: readonly Option[];
  /** A `picker` searches its options. A `multi-picker` puts several in the address, with commas between. */
  type?: "search" | "text" | "date" | "picker" | "multi-picker";
  placeholder?: string;
  /** What the page assumes when the address is silent. A select that has one offers no "All". */
  defaultValue?: string;
  /** Hidden until "More" is pressed, or the address uses one such filter. */
  more?: boolean;
  /** It says which view this is, so "Clear" leaves it. */
  kept?: boolean;
  className?: string;
}

type Values = Record<string, string>;

/** More than this would push the list off a phone's screen, so all but the first two wait behind "More". */
const MOST_ON_PHONE = 4;

const WIDTHS = {
  search: "min-w-40 max-w-80 flex-1",
  text: "w-32",
  date: "w-33",
  select: "w-36",
  picker: "w-48",
  "multi-picker": "w-48",
};

/** Filters live in the address, so a list can be bookmarked, shared and gone back to. */
export function FilterBar({ filters, children }: { filters: readonly Filter[]; children?: ReactNode }): ReactNode {
  const t = useTranslations();
  const id = useId();
  const router = useRouter();
  const pathname = usePathname();
  const query = useSearchParams();
  const [pending, startTransition] = useTransition();
  const [edits, setEdits] = useState<{ query: string; values: Values; badDate?: string }>({ query: "", values: {} });
  const current =
    edits.query === query.toString() ? edits : { query: query.toString(), values: {} as Values, badDate: undefined };
  if (current !== edits) setEdits(current);

  const [expanded, setExpanded] = useState(false);
  const showsAll = expanded || filters.some(({ name, more }) => more && query.has(name));
  const shown = filters.filter(({ more }) => showsAll || !more);
  const clearable = filters.filter(({ kept }) => !kept);
  const isFoldedOnPhone = ({ name, kept, defaultValue }: Filter, index: number): boolean =>
    !expanded && filters.length > MOST_ON_PHONE && index > 1 && (kept || !query.has(name)) && !defaultValue;

  function apply(values: Values): void {
    const next = new URLSearchParams(query);
    next.delete("cursor");
    for (const [name, typed] of Object.entries(values)) {
      const isDate = typed.trim() && filters.some((filter) => filter.name === name && filter.type === "date");
      const value = isDate ? readDate(typed) : typed.trim();
      if (value === null) return setEdits({ ...current, values, badDate: name });
      if (value) next.set(name, value);
      else next.delete(name);
    }
    leavePage(() => {
      setEdits({ query: current.query, values });
      startTransition(() => router.push(next.size ? `${pathname}?${next}` : pathname, { scroll: false }));
    });
  }

  function control({ name, options, type, placeholder, defaultValue }: Filter): ReactNode {
    const shared = { id: `${id}-${name}`, name, value: current.values[name] ?? query.get(name) ?? defaultValue ?? "" };
    const edit = (value: string): void =>
      setEdits({ query: current.query, values: { ...current.values, [name]: value } });
    const choose = (value: string): void => apply({ ...current.values, [name]: value });
    const all = placeholder ?? t("common.all");
    if (options && type === "picker") {
      const emptyLabel = defaultValue === undefined ? all : undefined;
      return <Combobox id={shared.id} value={shared.value} {...{ options, emptyLabel }} onChange={choose} />;
    }
    if (options && type === "multi-picker") {
      const value = shared.value.split(",").filter(Boolean);
      return (
        <CheckListButton
          id={shared.id}
          {...{ options, value }}
          emptyLabel={all}
          onChange={(some) => choose(some.join())}
        />
      );
    }
    if (options) {
      return (
        <select {...shared} className="control" onChange={(event) => choose(event.target.value)}>
          {defaultValue === undefined && <option value="">{all}</option>}
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      );
    }
    if (type === "date") return <DateBox {...shared} aria-invalid={current.badDate === name} onChange={edit} />;
    return (
      <input
        {...shared}
        type={type}
        placeholder={placeholder}
        autoComplete="off"
        className="control text-ellipsis"
        onChange={(event) => edit(event.target.value)}
      />
    );
  }

  return (
    <div className="flex flex-wrap items-end justify-between gap-2 print:hidden">
      <form
        role="search"
        aria-label={t("ui.filters")}
        className="flex flex-1 flex-wrap items-end gap-2 max-sm:basis-full"
        onSubmit={(event) => {
          event.preventDefault();
          apply(current.values);
        }}
      >
        {shown.map((filter, index) => (
          <div
            key={filter.name}
            className={clsx(
              filter.className ?? WIDTHS[filter.type ?? (filter.options ? "select" : "text")],
              "max-sm:w-auto max-sm:max-w-none max-sm:min-w-0 max-sm:grow max-sm:basis-2/5",
              isFoldedOnPhone(filter, index) && "max-sm:hidden",
            )}
          >
            <label htmlFor={`${id}-${filter.name}`} className="mb-0.5 block text-xs text-muted">
              {filter.label}
            </label>
            {control(filter)}
          </div>
        ))}
        {filters.some((filter) => !filter.options) && (
          <Button type="submit" icon={<Search />} pending={pending}>
            {t("common.search")}
          </Button>
        )}
        {(shown.length < filters.length || shown.some(isFoldedOnPhone)) && (
          <Button
            variant="ghost"
            className={clsx(shown.length === filters.length && "sm:hidden")}
            onClick={() => setExpanded(true)}
          >
            {t("common.more")}
          </Button>
        )}
        {clearable.some(({ name }) => query.has(name)) && (
          <Button variant="ghost" onClick={() => apply(Object.fromEntries(clearable.map(({ name }) => [name, ""])))}>
            {t("ui.clearFilters")}
          </Button>
        )}
        {current.badDate && (
          <p role="alert" className="w-full text-xs text-danger">
            {t("ui.badDate")}
          </p>
        )}
      </form>
      {children && <div className="flex items-center gap-2 max-sm:flex-wrap">{children}</div>}
    </div>
  );
}
