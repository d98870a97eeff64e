import type { Panel } from "@/components/instructions/detail/panel";
import { ContentWatch } from "@/components/instructions/queue/content-watch";

export const EditedBanner: Panel = ({ detail: { instruction } }) => (
  <ContentWatch key={instruction.id} digest={instruction.digest} />
);
