"use client";

import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useMemo, useState } from "react";
import { Button, Card, Dialog, Sub } from "@/components/kit/ui";
import type { Option } from "@/components/kit/ui/form/choices";
import { Combobox } from "@/components/kit/ui/picker/combobox";
import { type DroppedFile, hasRoom, type Unplaced } from "@/lib/domain/instructions/attachments/place-files";
import { MAX_ATTACHMENTS } from "@/lib/domain/instructions/input";
import { AttachmentViewer } from "./attachment-viewer";
import type { Attaching, ShownHolder } from "./use-attaching";

/** More would bury the list, and the picker finds them all. */
const MOST_SUGGESTED = 4;

interface UnplacedFilesProps {
  unplaced: Unplaced<ShownHolder>[];
  holders: ShownHolder[];
  attaching: Attaching;
}

/** Each file that no number placed, with why, the rows that it may be for, and a picker of all the rest. */
export function UnplacedFiles({ unplaced, holders, attaching: { place, forget } }: UnplacedFilesProps): ReactNode {
  const t = useTranslations("attachments.unplaced");
  const [shown, show] = useState<DroppedFile | null>(null);
  const options = useMemo((): Option[] => {
    const open = holders.filter(hasRoom);
    // Those with none are the likeliest to be missing one.
    return (["bare", "attached"] as const).flatMap((group) =>
      open
        .filter(({ attachments }) => attachments.length > 0 === (group === "attached"))
        .map(({ key, label, hint }) => ({
          value: key,
          label,
          hint,
          keywords: [hint, hint.replaceAll(",", "")],
          group: t(group),
        })),
    );
  }, [holders, t]);

  function why([first, ...others]: ShownHolder[]): string {
    if (!first) return t("noNumber");
    if (others.length > 0) return t("several", { count: others.length + 1 });
    if (hasRoom(first)) return t("unsure");
    return t(first.isClosed ? "closed" : "full", { label: first.label, max: MAX_ATTACHMENTS });
  }

  return (
    <Card flush title={t("title", { count: unplaced.length })} description={t("description")}>
      <ul className="max-h-72 divide-y overflow-y-auto">
        {unplaced.map(({ file, candidates }) => {
          const suggested = candidates.length > MOST_SUGGESTED ? [] : candidates.filter(hasRoom);
          return (
            <li key={file.sha256 + file.name} className="flex flex-wrap items-center gap-x-3 gap-y-1.5 px-4 py-1.5">
              <div className="min-w-0 flex-1 basis-56">
                <button type="button" className="link text-left wrap-anywhere" onClick={() => show(file)}>
                  {file.path}
                </button>
                <Sub>{why(candidates)}</Sub>
              </div>
              {suggested.map(({ key, label, hint }) => (
                <Button key={key} size="sm" title={hint} className="max-w-full" onClick={() => place(file, [key])}>
                  <span className="truncate">{t("putOn", { label })}</span>
                </Button>
              ))}
              {suggested.length > 1 && (
                <Button
                  size="sm"
                  onClick={() =>
                    place(
                      file,
                      suggested.map(({ key }) => key),
                    )
                  }
                >
                  {t("putOnAll")}
                </Button>
              )}
              <div className="flex items-center gap-1 max-sm:w-full">
                <div className="flex-1 sm:w-64">
                  <Combobox
                    aria-label={t("pickFor", { name: file.name })}
                    placeholder={t("pick")}
                    options={options}
                    value=""
                    onChange={(key) => place(file, [key])}
                  />
                </div>
                <Button
                  size="sm"
                  variant="ghost"
                  icon={<X />}
                  aria-label={t("forget", { name: file.name })}
                  title={t("forget", { name: file.name })}
                  onClick={() => forget(file)}
                />
              </div>
            </li>
          );
        })}
      </ul>
      {shown && (
        <Dialog open width="lg" title={t("look")} onOpenChange={() => show(null)}>
          <AttachmentViewer files={[shown]} />
        </Dialog>
      )}
    </Card>
  );
}
