import { ContentWatch } from "@/components/queue/content-watch";
import type { Panel } from "../panel";

export const EditedBanner: Panel = ({ detail: { instruction } }) => (
  <ContentWatch key={instruction.id} digest={instruction.digest} />
);
