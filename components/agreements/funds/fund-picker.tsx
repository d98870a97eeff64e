"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { Button } from "@/components/kit/ui";
import { CheckboxGroup } from "@/components/kit/ui/form";

interface FundPickerProps {
  funds: { code: string; name: string; note?: string }[];
  required?: boolean;
}

/** Fills the form's `fundCodes` from a list that may run to hundreds. */
export function FundPicker({ funds, required }: FundPickerProps): ReactNode {
  const t = useTranslations();
  const { setValue } = useFormContext();
  const chosen: string[] = useWatch({ name: "fundCodes" });
  const [search, setSearch] = useState("");
  const options = funds
    .map(({ code, name, note }) => ({ value: code, label: `${code} ${name}`, hint: note }))
    .filter(({ label }) => label.toLowerCase().includes(search.trim().toLowerCase()));
  const chooseShown = (): void =>
    setValue("fundCodes", [...new Set([...chosen, ...options.map(({ value }) => value)])]);
  return (
    <div className="space-y-2 rounded border p-2">
      <div className="flex gap-2">
        <input
          type="search"
          className="control"
          aria-label={t("funds.search")}
          placeholder={t("funds.search")}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
        <Button onClick={chooseShown}>{t("fundPicker.chooseShown")}</Button>
        <Button onClick={() => setValue("fundCodes", [])}>{t("fundPicker.clear")}</Button>
      </div>
      <CheckboxGroup
        name="fundCodes"
        label={t("fundPicker.chosen", { count: chosen.length })}
        options={options}
        className="max-h-56 overflow-y-auto"
        required={required}
      />
    </div>
  );
}
