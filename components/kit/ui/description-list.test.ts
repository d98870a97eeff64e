import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { DescriptionList } from "./description-list";

it("a screen writes out what stored text hides, however it is marked up", () => {
  const items = [
    { label: "收款户名", value: createElement("b", null, "\u200b") },
    { label: "款项事由", value: createElement("span", null, "12\u200f 34", createElement("i", null, "佣金")) },
  ];
  const markup = renderToStaticMarkup(createElement(DescriptionList, { items }));
  expect(markup).toContain("<b>[U+200B]</b>");
  expect(markup).toContain("<span>12[U+200F] 34<i>佣金</i></span>");
});
