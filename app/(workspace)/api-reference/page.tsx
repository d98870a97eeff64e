import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { z } from "zod";
import { OperationDetails } from "@/components/exchange/connections/operation-details";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { buttonClass, Card, FilterBar, Page } from "@/components/kit/ui";
import { referenceFor } from "@/lib/api/openapi/reference";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { runtime } from "@/lib/server/platform/runtime";

const FIRST_AREA = "instructions";
const querySchema = z.object({ area: z.string().catch(FIRST_AREA) });

export const generateMetadata = titled("apiReference.title");

export default async function ApiReferencePage({ searchParams }: RouteProps): Promise<ReactNode> {
  await requireActor();
  const t = await getTranslations("apiReference");
  const { publicUrl, apiRateLimit = 0 } = runtime().settings;
  const { areas, operations } = referenceFor(querySchema.parse(await searchParams).area);
  const options = areas.map((value) => ({ value, label: `/${value}` }));
  return (
    <Page
      title={t("title")}
      description={t("description", { root: `${publicUrl}/api/v1`, limit: apiRateLimit })}
      actions={
        <a href="/api/v1/openapi.json" download className={buttonClass({})}>
          {t("download")}
        </a>
      }
    >
      <FilterBar filters={[{ name: "area", label: t("area"), options, defaultValue: FIRST_AREA, className: "w-56" }]} />
      <Card flush title={t("count", { count: operations.length })}>
        {operations.map((operation) => (
          <OperationDetails key={operation.method + operation.path} operation={operation} />
        ))}
      </Card>
    </Page>
  );
}
