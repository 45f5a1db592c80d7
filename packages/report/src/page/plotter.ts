import type * as Plot from "@observablehq/plot";
import { Html } from "./html";

/** Observable Plot, and a way to turn its plots into markup. */
export interface Plotter {
  readonly Plot: typeof Plot;
  /** A plot as inline SVG. Give it no names from users' files: those belong in the HTML around it, where they wrap. */
  draw(options: Plot.PlotOptions): Html;
}

/** Plot is slow to load and is an ES module only, so it is imported on demand. Outside a page it needs linkedom too. */
export async function loadPlotter(): Promise<Plotter> {
  const loaded = await import("@observablehq/plot");
  const { document } =
    "document" in globalThis
      ? (globalThis as Pick<Plot.PlotOptions, "document">)
      : (await import("linkedom")).parseHTML("<!doctype html><html><body></body></html>");
  return {
    Plot: loaded,
    draw(options) {
      const svg = loaded.plot({ ...options, document, className: "plot" });
      // The page's own style sheet serves every plot.
      svg.querySelector("style")?.remove();
      svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
      svg.setAttribute("role", "img");
      return new Html(svg.outerHTML);
    },
  };
}
