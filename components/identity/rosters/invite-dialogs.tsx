"use client";

import { Link2, UserPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { FormDialog } from "@/components/kit/api/form-dialog";
import type { Invited, PersonView } from "@/lib/domain/identity/views";
import { InvitationLinks } from "./invitation-links";
import { PersonFields } from "./person-fields";

export const showLink = (person: Invited): ReactNode => <InvitationLinks people={[person]} />;

export function InvitePerson(): ReactNode {
  const t = useTranslations("roster");
  return (
    <FormDialog<FieldValues, Invited>
      label={t("invite")}
      description={t("inviteHint")}
      variant="primary"
      icon={<UserPlus />}
      path="/people"
      submitLabel={t("links.make")}
      result={showLink}
    >
      <PersonFields />
    </FormDialog>
  );
}

export function InviteAgain({ person, size }: { person: Pick<PersonView, "id" | "name">; size?: "sm" }): ReactNode {
  const t = useTranslations("roster.links");
  return (
    <FormDialog<FieldValues, Invited>
      label={t("again")}
      size={size}
      icon={<Link2 />}
      path={`/people/${person.id}/invitations`}
      submitLabel={t("make")}
      result={showLink}
    >
      <p>{t("againHint", { name: person.name })}</p>
    </FormDialog>
  );
}
