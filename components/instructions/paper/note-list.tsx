import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, fileUrl, formatMoment, Moment } from "@/components/kit/ui";
import type { Note } from "@/lib/domain/instructions/paper/paper";

function Finding({ note }: { note: Note }): ReactNode {
  const t = useTranslations("paper");
  switch (note.kind) {
    case "keying":
      return note.agreed
        ? t("notes.agreed")
        : t("notes.disagreed", { fields: note.differs.map((field) => t(`keying.fields.${field}`)).join("、") });
    case "call":
      return (
        <>
          {t("notes.call", { ...note.call, at: formatMoment(note.call.at, "short") })}{" "}
          <Badge tone={note.registered ? "success" : "warning"}>
            {t(note.registered ? "notes.registered" : "notes.unregistered")}
          </Badge>
        </>
      );
    case "seal":
      return (
        <>
          {note.name}{" "}
          <Badge tone={note.verdict === "match" ? "success" : "danger"}>{t(`seals.verdicts.${note.verdict}`)}</Badge>{" "}
          {note.remark}
        </>
      );
    case "original":
      return [t(note.same ? "original.same" : "original.differs"), note.remark].filter(Boolean).join(" · ");
    default:
      return note.reason;
  }
}

export function NoteList({ notes }: { notes: Note[] }): ReactNode {
  const t = useTranslations();
  return (
    <ol className="divide-y">
      {notes.map((note, index) => (
        <li key={index} className="flex items-center gap-3 px-4 py-2">
          <div className="min-w-0 flex-1 wrap-anywhere">
            <p className="text-xs text-muted">
              <b className="font-semibold text-ink">{t(`events.paper_${note.kind}`)}</b> · {note.actor.name} ·{" "}
              <Moment value={note.at} format="short" />
            </p>
            <Finding note={note} />
          </div>
          {note.kind === "seal" && (
            <a href={fileUrl(note.crop)} target="_blank" rel="noreferrer" className="shrink-0">
              <img
                src={fileUrl(note.crop)}
                alt={t("paper.notes.crop", { name: note.name })}
                className="h-14 max-w-32 rounded border object-contain"
              />
            </a>
          )}
        </li>
      ))}
    </ol>
  );
}
