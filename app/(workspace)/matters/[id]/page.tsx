import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { CoursePage } from "@/components/work/matters/course-page.server";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("matters.one");

export default async function MatterPage(props: RouteProps<"id">): Promise<ReactNode> {
  return <CoursePage actor={await requireActor(...FUND_READERS)} {...props} />;
}
