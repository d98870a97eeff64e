"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { useReview } from "@/components/agreements/terms/use-review";
import { ProblemAlert } from "@/components/kit/api";
import { FundCodes } from "@/components/kit/proposals/by-funds";
import { type FundDraft, ProposeManyDialog } from "@/components/kit/proposals/propose-many-dialog";
import { Button, Dialog, DialogFooter } from "@/components/kit/ui";
import { FieldGrid, Form, type Option } from "@/components/kit/ui/form";
import { MultiPicker } from "@/components/kit/ui/form/picker";
import { type ChangeContent, changeContentOf, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import type { ListKind } from "@/lib/domain/agreements/lists/entry";
import { parse } from "@/lib/domain/platform/parse";
import { withVisibleText } from "@/lib/domain/platform/typed-text";
import { type AddValues, bodyOf, formFieldOf, LineFields, WhenAndWhy } from "./change-dialogs";
import { ChangeLines } from "./item-line";

interface AddToManyProps {
  installation: string;
  kind: ListKind;
  /** Each with the id that its change will have. */
  funds: (Option & { changeId: string })[];
}

type Values = Omit<AddValues, "id"> & { fundCodes: string[] };
type Draft = FundDraft & { content: ChangeContent };

function AddForm({ installation, kind, funds, close }: AddToManyProps & { close: () => void }): ReactNode {
  const t = useTranslations();
  const form = useForm<Values>({ defaultValues: { fundCodes: [] } });
  const review = useReview<Draft[]>(form, (field) => formFieldOf(kind, field));

  const build = ({ fundCodes, ...typed }: Values): Draft[] =>
    funds
      .filter(({ value }) => fundCodes.includes(value))
      .map(({ value: fundCode, changeId: id }) => {
        const body = withVisibleText({ ...bodyOf({ ...typed, id, fundCode }), id, kind });
        return { fundCode, body, content: changeContentOf(parse(changeDraftSchema, body), installation) };
      });

  return (
    <Form form={form} onSubmit={(values) => review.open(() => build(values))}>
      <MultiPicker name="fundCodes" label={t("common.fund")} options={funds} required />
      <FieldGrid>
        <LineFields kind={kind} />
      </FieldGrid>
      <WhenAndWhy />
      <ProblemAlert problem={review.problem} />
      <DialogFooter>
        <Button type="submit" variant="primary">
          {t("termsEditor.review")}
        </Button>
      </DialogFooter>
      {review.content && (
        <ProposeManyDialog
          path="/list-changes/batch"
          action="list.propose"
          title={t("lists.addTo", { list: t(`lists.kinds.${kind}`) })}
          drafts={review.content}
          href={`/lists?kind=${kind}`}
          onDone={close}
          onClose={review.close}
        >
          <FundCodes codes={review.content.map(({ fundCode }) => fundCode)} />
          <ChangeLines kind={kind} added={review.content[0]?.content.add ?? []} removed={[]} />
        </ProposeManyDialog>
      )}
    </Form>
  );
}

/** One account or waiver, proposed for many funds. */
export function AddToManyDialog(props: AddToManyProps): ReactNode {
  const t = useTranslations("lists");
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={t("addTo", { list: t(`kinds.${props.kind}`) })}
      description={t("needsCustodian")}
      width="lg"
      open={open}
      onOpenChange={setOpen}
      trigger={<Button>{t("addToMany")}</Button>}
    >
      <AddForm {...props} close={() => setOpen(false)} />
    </Dialog>
  );
}
