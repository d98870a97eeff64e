import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/kit/ui";
import type { LetterStatus } from "@/lib/domain/supervision/letter";
import type { LetterView } from "@/lib/server/supervision/letters/get-letter";

const TONES: Record<LetterStatus, Tone> = {
  "awaiting-reply": "warning",
  replied: "info",
  cured: "success",
  withdrawn: "neutral",
};

const FLAGS = ["replyOverdue", "cureOverdue", "reportDue", "reported"] as const;

export function LetterBadges({ letter }: { letter: LetterView }): ReactNode {
  const t = useTranslations("letters");
  return (
    <span data-testid="letter-status" className="inline-flex flex-wrap gap-1">
      <Badge tone={TONES[letter.status]} dot>
        {t(`statuses.${letter.status}`)}
      </Badge>
      {FLAGS.filter((flag) => letter[flag]).map((flag) => (
        <Badge key={flag} tone={flag === "reported" ? "neutral" : "danger"}>
          {t(`flags.${flag}`)}
        </Badge>
      ))}
    </span>
  );
}
