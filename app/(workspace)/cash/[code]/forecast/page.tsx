import type { ReactNode } from "react";
import { AccountForecast } from "@/components/forecast/account-forecast";
import { orNotFound } from "@/lib/server/access/or-not-found";
import { requireActor } from "@/lib/server/auth/current-actor";
import { FORECAST_READERS, getForecast } from "@/lib/server/forecast/get-forecast";

export default async function ForecastPage({ params }: { params: Promise<{ code: string }> }): Promise<ReactNode> {
  const actor = await requireActor(...FORECAST_READERS);
  const { items } = await orNotFound(getForecast(actor, (await params).code));
  return items.map((forecast) => <AccountForecast key={forecast.currency} forecast={forecast} />);
}
