"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Alert } from "@/components/kit/ui/alert";
import { Button } from "@/components/kit/ui/button";

/** Says so if a colleague edits the instruction while it is on screen: what was read is no longer what is there. */
export function ContentWatch({ digest }: { digest: string }): ReactNode {
  const t = useTranslations("queue");
  const [read, setRead] = useState(digest);
  if (read === digest) return null;
  const seen = (
    <Button size="sm" onClick={() => setRead(digest)}>
      {t("reread")}
    </Button>
  );
  return (
    <Alert tone="danger" action={seen}>
      {t("edited")}
    </Alert>
  );
}
