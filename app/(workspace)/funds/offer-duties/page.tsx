import type { ReactNode } from "react";
import { OfferPage } from "@/components/agreements/terms/offer-page.server";
import { titled } from "@/components/kit/shell/pages";
import { TERMS_ADMINS } from "@/lib/domain/agreements/terms/change";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("dutyOffer.title");

export default async function OfferDutiesPage(): Promise<ReactNode> {
  return <OfferPage actor={await requireActor(...TERMS_ADMINS)} offer="duties" />;
}
