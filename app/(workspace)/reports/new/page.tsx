import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { MatterFormPage } from "@/components/agreements/matters/form-page.server";
import { PARTIES } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("reports.deliverOne");

export default async function NewReportPage(props: RouteProps): Promise<ReactNode> {
  return <MatterFormPage actor={await requireActor(...PARTIES)} {...props} />;
}
