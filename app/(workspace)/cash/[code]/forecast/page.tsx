import type { ReactNode } from "react";
import { AccountForecast } from "@/components/cash/forecast/account-forecast";
import type { RouteProps } from "@/components/kit/shell/pages";
import { FORECAST_READERS, getForecast } from "@/lib/server/cash/forecast/get-forecast";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export default async function ForecastPage({ params }: RouteProps<"code">): Promise<ReactNode> {
  const actor = await requireActor(...FORECAST_READERS);
  const { items } = await orNotFound(getForecast(actor, (await params).code));
  return items.map((forecast) => <AccountForecast key={forecast.currency} forecast={forecast} />);
}
