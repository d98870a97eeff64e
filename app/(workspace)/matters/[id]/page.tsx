import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { MatterCard } from "@/components/agreements/matters/matter-card";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { LinkButton, Page, TextLink } from "@/components/kit/ui";
import { COURSE_PANELS } from "@/components/work/matters/course-panels.server";
import { newMatterPath } from "@/lib/domain/agreements/matters/matter";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { proposalMessage } from "@/lib/i18n/keys";
import { kindNamed } from "@/lib/server/agreements/matters/kind";
import { getCourse } from "@/lib/server/agreements/matters/list-matters";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("matters.one");

export default async function CoursePage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const course = await orNotFound(getCourse(actor, (await params).id));
  const { kind, title, fundCode, fundName, courseId } = course.matters[0]?.content ?? notFound();
  const Panel = COURSE_PANELS[kind];
  return (
    <Page
      narrow
      title={`${t(proposalMessage(kind, "name"))} · ${title}`}
      description={<TextLink href={`/funds/${fundCode}`}>{`${fundCode} ${fundName}`}</TextLink>}
      back={{ href: "/matters", label: t("matters.title") }}
      actions={course.next.map((next) => (
        <LinkButton key={next} href={newMatterPath(next, { course: courseId })}>
          {t(proposalMessage(next, "name"))}
        </LinkButton>
      ))}
    >
      {Panel && <Panel actor={actor} course={course} />}
      {course.matters.map((matter) => (
        <MatterCard key={matter.id} definition={kindNamed(matter.content.kind).definition} matter={matter} />
      ))}
    </Page>
  );
}
