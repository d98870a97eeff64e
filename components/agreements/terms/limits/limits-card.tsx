"use client";

import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { LIMITS_PATH } from "@/components/agreements/terms/term-fields";
import { Button, Card, Loading } from "@/components/kit/ui";
import { Field } from "@/components/kit/ui/form";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { useLimitCount } from "./limits-in-words";

const LimitList = dynamic(() => import("./limit-list").then((loaded) => loaded.LimitList), {
  loading: () => <Loading />,
});

const NONE: Limit[] = [];

function Folded(props: { limits: Limit[]; onChange: (limits: Limit[]) => void }): ReactNode {
  const t = useTranslations("limitEditor");
  const [isOpen, setOpen] = useState(false);
  const toggle = (
    <Button size="sm" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {t(isOpen ? "fold" : "open")}
    </Button>
  );
  return (
    <Card title={t("title")} description={useLimitCount(props.limits)} actions={toggle} flush={!isOpen}>
      {isOpen && <LimitList {...props} />}
    </Card>
  );
}

/** The enclosing form's limits. Their editor is loaded when it is unfolded. */
export function LimitsCard(): ReactNode {
  return (
    <Field name={`terms.${LIMITS_PATH}`} label="" layout="bare" blank={NONE}>
      {(_, { value, onChange }) => <Folded limits={value} onChange={onChange} />}
    </Field>
  );
}
