"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { type Api, useSubmit } from "@/components/kit/api";
import { Button, Card, FootBar, fundOptions } from "@/components/kit/ui";
import { Form, MultiPicker, Picker } from "@/components/kit/ui/form";
import type { MatterValues } from "@/lib/domain/agreements/matters/fields";
import { listPathOf, type MatterDefinition, matterPath } from "@/lib/domain/agreements/matters/matter";
import { blankValues, MatterControls, sentValues } from "./matter-controls";
import { type Previewed, previewMatters, ProposeMatters } from "./propose-matters";

interface MatterFormProps {
  definition: MatterDefinition;
  /** Each with the id that its matter will have, so that sending it twice makes one. */
  funds: { code: string; name: string; matterId: string }[];
  fundCode?: string;
  courseId?: string;
  /** Values to start from. */
  start?: MatterValues;
}

type Values = { fundCode: string; fundCodes: string[]; values: MatterValues };

export function MatterForm({ definition, funds, fundCode = "", courseId, start }: MatterFormProps): ReactNode {
  const t = useTranslations();
  const { name: kind, fields, inManyFunds } = definition;
  const form = useForm<Values>({
    defaultValues: {
      fundCode,
      fundCodes: fundCode ? [fundCode] : [],
      values: { ...blankValues(fields), ...start },
    } as never,
  });
  const { submit, pending, problem } = useSubmit(form);
  const [previewed, setPreviewed] = useState<Previewed | null>(null);

  function preview(api: Api, typed: Values): Promise<Previewed> {
    const chosen = funds.filter(({ code }) => (inManyFunds ? typed.fundCodes.includes(code) : code === typed.fundCode));
    const values = sentValues(fields, typed.values);
    return previewMatters(
      api,
      chosen.map(({ code, matterId: id }) => ({ code, id, kind, courseId, values })),
    );
  }

  const [only, second] = previewed?.contents ?? [];
  return (
    <>
      <Form
        form={form}
        onSubmit={(typed) => submit((api) => preview(api, typed), { refresh: false, onDone: setPreviewed })}
      >
        <Card>
          {inManyFunds ? (
            <MultiPicker name="fundCodes" label={t("common.fund")} options={fundOptions(funds)} required />
          ) : (
            <Picker
              name="fundCode"
              label={t("common.fund")}
              options={fundOptions(funds)}
              disabled={Boolean(courseId)}
              required
            />
          )}
          <MatterControls kind={kind} fields={fields} within="values" />
        </Card>
        <FootBar problem={problem}>
          <Button type="submit" variant="primary" pending={pending}>
            {t("matters.review")}
          </Button>
        </FootBar>
      </Form>
      {previewed && (
        <ProposeMatters
          {...previewed}
          definition={definition}
          href={
            only && !second ? matterPath(only.id, definition.family) : `${listPathOf(definition.family)}?kind=${kind}`
          }
          onClose={() => setPreviewed(null)}
        />
      )}
    </>
  );
}
