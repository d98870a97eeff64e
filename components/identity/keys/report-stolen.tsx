"use client";

import { ShieldAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { FieldValues } from "react-hook-form";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useSigner } from "@/components/kit/signing";
import { Alert, Button, DescriptionList, TextLink } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { KeyView, Revocation } from "@/lib/domain/identity/views";
import { proposalMessage } from "@/lib/i18n/keys";
import { Fingerprint } from "./fingerprint";

const FATES = ["suspended", "reopened", "lapsed", "paying"] as const;

export function Aftermath({ revocation }: { revocation: Revocation }): ReactNode {
  const t = useTranslations("keys.stolen");
  const words = useTranslations();
  const links = (instructions: Revocation["paying"]): ReactNode =>
    instructions.map(({ id, number }) => (
      <TextLink key={id} href={`/instructions/${id}`} className="mr-3 inline-block">
        {number}
      </TextLink>
    ));
  const proposals = revocation.proposals.map(({ kind, becomes, id, title, href }) => (
    <TextLink key={id} href={href} className="block">
      {words(proposalMessage(becomes ?? kind, "name"))} {title}
    </TextLink>
  ));
  return (
    <>
      <Alert tone="success">{t("done")}</Alert>
      {revocation.paying.length > 0 && <Alert tone="danger">{t("callBank")}</Alert>}
      <DescriptionList
        items={[
          ...FATES.map((fate) => ({
            label: t(fate),
            value: revocation[fate].length > 0 ? links(revocation[fate]) : "",
          })),
          { label: t("proposals"), value: proposals.length > 0 ? proposals : "" },
        ]}
      />
    </>
  );
}

/** The dialog outlives its button, so that what was held can still be read once the page shows the key revoked. */
export function ReportStolen({ signingKey }: { signingKey: KeyView }): ReactNode {
  const t = useTranslations("keys.stolen");
  const signer = useSigner();
  const [open, setOpen] = useState(false);
  return (
    <>
      {signingKey.status !== "revoked" && (
        <Button size="sm" variant="danger" icon={<ShieldAlert />} onClick={() => setOpen(true)}>
          {t("title")}
        </Button>
      )}
      <FormDialog<FieldValues, Revocation>
        label={t("title")}
        open={open}
        onOpenChange={setOpen}
        variant="danger"
        path={`/keys/${signingKey.id}/report-stolen`}
        submitLabel={t("submit")}
        onDone={signer.lock}
        result={(revocation) => <Aftermath revocation={revocation} />}
      >
        <Fingerprint value={signingKey.fingerprint} />
        <Alert tone="warning">{t("hint")}</Alert>
        <Textarea name="reason" label={t("reason")} hint={t("reasonHint")} maxLength={500} required />
      </FormDialog>
    </>
  );
}
