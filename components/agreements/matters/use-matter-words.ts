import { useTranslations } from "next-intl";
import { type MatterWords, matterWords } from "@/lib/i18n/matter-words";

export const useMatterWords = (kind: string): MatterWords => matterWords(useTranslations(), kind);
