import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { Alert, Link } from "@/components/kit/ui";
import { listTermsVersions } from "@/lib/server/agreements/terms/list-versions";

/** Says whose signatures a change of authority has just undone, until someone takes the step again. */
export const LapsedBanner: Panel = async ({ detail: { events } }) => {
  const last = events.at(-1);
  if (last?.action !== "lapse" || !last.lapsed?.length) return null;
  const t = await getTranslations();
  return (
    <Alert tone="warning" title={t("noticeChanges.lapsed", { names: last.lapsed.map(({ by }) => by.name).join("、") })}>
      {t("noticeChanges.lapsedHint", { status: t(`status.${last.to}`) })}
    </Alert>
  );
};

export const EarlierTermsBanner: Panel = async ({ actor, detail: { fundId, events, instruction } }) => {
  const termsId = events.find((event) => event.termsId)?.termsId;
  const kept = termsId && (await listTermsVersions(actor, fundId)).find(({ id }) => id === termsId);
  if (!kept || kept.until === null) return null;
  const t = await getTranslations("termsChanges");
  return (
    <Alert>
      <Link href={`/funds/${instruction.content.fundCode}/terms/${kept.version}`} className="link">
        {t("keeps", { version: kept.version })}
      </Link>
    </Alert>
  );
};
