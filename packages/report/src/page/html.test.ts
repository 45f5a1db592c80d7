import fc from "fast-check";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { html } from "./html";

test("any string stays text, in an element and in an attribute", () => {
  const pieces = fc.constantFrom("<script>", "</p>", '"', "'", "&amp;", "<!--", " onload=x", "=SUM(A1)", "é");
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      const { document } = parseHTML(html`<p title="${text}">${[text, false, undefined]}</p>`.markup);
      const found = [...document.querySelectorAll("*")];
      expect(found.map((element) => [element.getAttribute("title"), element.textContent])).toEqual([[text, text]]);
    }),
  );
});
