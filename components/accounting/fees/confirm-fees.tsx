"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type Api, useSubmit } from "@/components/kit/api";
import { useSigner } from "@/components/kit/signing";
import {
  Alert,
  Amount,
  Button,
  Code,
  EmptyState,
  FootBar,
  groupDigits,
  Sub,
  TextLink,
  toast,
} from "@/components/kit/ui";
import { feeId, type FeeView, totalDue } from "@/lib/domain/accounting/fees/view";
import { FEE_ACTION } from "@/lib/domain/instructions/debts/fee-payment";
import { groupBy } from "@/lib/domain/platform/group-by";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { fen } from "@/lib/domain/platform/money/money";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { Confirmations } from "./fee-pieces";

type Result = { id: string; ok: boolean; detail?: string };

/** A tick holds for what was on screen when it was set, so one whose amount or payee has changed since drops out. */
const seenOf = ({ content }: FeeView): string => JSON.stringify(content);

function Total({ fees }: { fees: FeeView[] }): ReactNode {
  const t = useTranslations("feeMonths.confirm");
  const { amount, currency } = totalDue(fees);
  return (
    <p role="status">
      {t("chosen", { count: fees.length })}{" "}
      <Amount value={amount} currency={currency} showCurrency className="font-semibold" />
      {fees.length > 0 && <Sub>{toCapitals(fen(amount), currency)}</Sub>}
    </p>
  );
}

function ByPayee({ fees }: { fees: FeeView[] }): ReactNode {
  return (
    <>
      <Total fees={fees} />
      <ul className="max-h-40 overflow-y-auto" tabIndex={0}>
        {[...groupBy(fees, ({ content }) => `${content?.payee.name} ${content?.payee.account}`)].map(
          ([payee, alike]) => (
            <li key={payee} className="flex justify-between gap-3">
              <span className="wrap-anywhere">{payee}</span> <Amount value={totalDue(alike).amount} />
            </li>
          ),
        )}
      </ul>
    </>
  );
}

interface FeeRowProps {
  fee: FeeView;
  checked: boolean;
  onTick: (on: boolean) => void;
  refusal?: string;
}

function FeeRow({ fee, checked, onTick, refusal }: FeeRowProps): ReactNode {
  const t = useTranslations();
  const { fundCode, fundName, month, href, content, adjustment, payBy } = fee;
  if (!content) return null;
  const { payee, amount } = content;
  const type = t(`types.${fee.type}`);
  return (
    <li className="flex gap-3 px-3 py-2">
      <input
        type="checkbox"
        className="mt-1 size-4 shrink-0 accent-primary"
        aria-label={t("feeMonths.confirm.choose", { fund: fundCode, type })}
        checked={checked}
        onChange={({ target }) => onTick(target.checked)}
      />
      <div className="grid min-w-0 flex-1 gap-x-4 gap-y-1 lg:grid-cols-[3fr_3fr_1.5fr_3fr]">
        <div className="min-w-0">
          <TextLink href={href}>
            {fundCode} {type} {month}
          </TextLink>
          <Sub>{fundName}</Sub>
        </div>
        <div className="min-w-0 wrap-anywhere">
          {payee.name}
          <Sub>
            <Code>{payee.account}</Code> {payee.bankName}
          </Sub>
        </div>
        <Sub>
          {t("fees.payBy")} {payBy}
          <Confirmations fee={fee} />
        </Sub>
        <div className="text-right">
          <Amount value={amount} className="font-semibold" />
          <Sub>{toCapitals(fen(amount), "CNY")}</Sub>
          {adjustment && (
            <Sub>{`${t("fees.adjustmentFrom", { month: adjustment.month })} ${groupDigits(adjustment.amount)}`}</Sub>
          )}
        </div>
        {refusal && (
          <Alert tone="danger" className="col-span-full">
            {refusal}
          </Alert>
        )}
      </div>
    </li>
  );
}

/** Signs each ticked fee by itself, with one unlock, and sends them together. */
export function ConfirmFees({ fees }: { fees: FeeView[] }): ReactNode {
  const t = useTranslations();
  const signer = useSigner();
  const { submit, pending, problem } = useSubmit();
  const [ticked, setTicked] = useState(new Set<string>());
  const [refused, setRefused] = useState(new Map<string, string | undefined>());
  const offered = fees.slice(0, MAX_BATCH_ITEMS);
  const chosen = offered.filter((fee) => ticked.has(seenOf(fee)));
  // Its state has changed, as when the other side has sent an instruction for it.
  const gone = [...refused].filter(([id]) => !fees.some((fee) => feeId(fee) === id));

  function tick(some: FeeView[], on: boolean): void {
    const seen = new Set(some.map(seenOf));
    setTicked(new Set([...[...ticked].filter((one) => !seen.has(one)), ...(on ? seen : [])]));
  }

  async function send(api: Api): Promise<Result[]> {
    const summary = <ByPayee fees={chosen} />;
    const items = await Promise.all(
      chosen.map(async ({ fundCode, month, type, content }) => ({
        ...{ fundCode, month, type },
        signature: await signer.sign({ action: FEE_ACTION, content, body: {}, summary }),
      })),
    );
    return (await api.post<{ results: Result[] }>("/fees/confirm", { items })).results;
  }

  function onDone(results: Result[]): void {
    const failed = results.filter(({ ok }) => !ok);
    setRefused(new Map(failed.map(({ id, detail }) => [id, detail])));
    setTicked(new Set());
    const counts = { done: results.length - failed.length, refused: failed.length };
    toast(t("proposals.confirmedMany", counts), failed.length > 0 ? "danger" : "success");
  }

  return (
    <>
      {gone.map(([id, detail]) => (
        <Alert key={id} tone="danger" title={id.split("/", 2).join(" ")}>
          {detail}
        </Alert>
      ))}
      {fees.length > offered.length && (
        <Alert>{t("proposals.more", { shown: offered.length, count: fees.length })}</Alert>
      )}
      {offered.length === 0 ? (
        <EmptyState title={t("feeMonths.confirm.none")} />
      ) : (
        <>
          <ul aria-label={t("fees.list")} className="divide-y rounded-md border bg-surface">
            {offered.map((fee) => (
              <FeeRow
                key={fee.href}
                fee={fee}
                checked={ticked.has(seenOf(fee))}
                onTick={(on) => tick([fee], on)}
                refusal={refused.get(feeId(fee))}
              />
            ))}
          </ul>
          <FootBar problem={problem}>
            <div className="min-w-0 basis-full lg:order-2 lg:flex-1 lg:basis-0 lg:text-right">
              <Total fees={chosen} />
            </div>
            <label className="mr-auto flex items-center gap-2">
              <input
                type="checkbox"
                className="size-4 accent-primary"
                checked={chosen.length === offered.length}
                onChange={({ target }) => tick(offered, target.checked)}
              />
              {t("proposals.chooseAll", { count: offered.length })}
            </label>
            <Button
              variant="primary"
              className="lg:order-3"
              pending={pending}
              disabled={chosen.length === 0}
              onClick={() => void submit(send, { onDone })}
            >
              {t("proposals.confirmMany", { count: chosen.length })}
            </Button>
          </FootBar>
        </>
      )}
    </>
  );
}
