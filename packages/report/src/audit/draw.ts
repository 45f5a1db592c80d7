import { type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { Html } from "../page/html";

const { document } = parseHTML("<!doctype html><html><body></body></html>");

/** A plot as inline SVG. Give it no names from users' files: those belong in the HTML around it, where they wrap. */
export function draw(options: PlotOptions): Html {
  const svg = plot({ ...options, document, className: "plot" });
  // The page's own style sheet serves every plot.
  svg.querySelector("style")?.remove();
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("role", "img");
  return new Html(svg.outerHTML);
}
