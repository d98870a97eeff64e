import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { MatterCard } from "@/components/agreements/matters/matter-card";
import type { RouteProps } from "@/components/kit/shell/pages";
import { LinkButton, Page, TextLink } from "@/components/kit/ui";
import { COURSE_PANELS } from "@/components/work/matters/course-panels.server";
import { MATTER_BUTTONS } from "@/components/work/matters/matter-buttons.server";
import { newMatterPath } from "@/lib/domain/agreements/matters/matter";
import type { Actor } from "@/lib/domain/platform/actor";
import { proposalMessage } from "@/lib/i18n/keys";
import { kindNamed } from "@/lib/server/agreements/matters/kind";
import { getCourse } from "@/lib/server/agreements/matters/list-matters";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export async function CoursePage({ actor, params }: { actor: Actor } & RouteProps<"id">): Promise<ReactNode> {
  const t = await getTranslations();
  const course = await orNotFound(getCourse(actor, (await params).id));
  const { kind, title, fundCode, fundName, courseId } = course.matters[0]?.content ?? notFound();
  const Panel = COURSE_PANELS[kind];
  const { family, hasVersions } = kindNamed(kind).definition;
  const list = family === "due" ? "reports" : "matters";
  const cards = course.matters.map((matter, at) => {
    const Buttons = MATTER_BUTTONS[matter.content.kind];
    const version = hasVersions && t("reports.version", { version: at + 1 });
    return (
      <MatterCard
        key={matter.id}
        definition={kindNamed(matter.content.kind).definition}
        matter={matter}
        title={version}
      >
        {Buttons && <Buttons actor={actor} matter={matter} />}
      </MatterCard>
    );
  });
  return (
    <Page
      narrow
      title={hasVersions ? title : `${t(proposalMessage(kind, "name"))} · ${title}`}
      description={<TextLink href={`/funds/${fundCode}`}>{`${fundCode} ${fundName}`}</TextLink>}
      back={{
        href: list === "reports" && actor.organisationKind === "auditor" ? "/reports/archive" : `/${list}`,
        label: t(`${list}.title`),
      }}
      actions={course.next.map((next) => (
        <LinkButton key={next} href={newMatterPath(next, { course: courseId })}>
          {t(proposalMessage(next, "name"))}
        </LinkButton>
      ))}
    >
      {Panel && <Panel actor={actor} course={course} />}
      {hasVersions ? cards.toReversed() : cards}
    </Page>
  );
}
