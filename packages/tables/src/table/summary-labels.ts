import type { Cell } from "../grid";

/**
 * `sure` can only head a summary. `possible` is also a person's name, initials or an item, such as Max, so the
 * numbers must bear it out.
 */
export type SummaryLabel = "sure" | "possible";

const TOTAL = "(grand |sub ?)?totals?|summe|gesamt(summe)?|zwischensumme|totale|totaal|somme|合計|合计";
const MIDDLE = "average|avg|mean|median|mittelwert|durchschnitt|médiane|mediana|moyenne|promedio|média|平均";
const SPREAD =
  "(standard|std?) ?(dev(iation)?|err(or)?)( [ps])?|variance|minimum|maximum|[ée]cart type|standardabweichung|desviación( estándar| típica)?|skewness|kurtosis";
const QUANTILE = "(1st|3rd|lower|upper) qu(artile)?|\\d\\d?(th)? percentile|valid n( listwise)?";
const SCOPE = "(row|column|overall|sample|group) ?";
const OBJECT = " (of .+|values?|wtp|bids?|prices?|all( items)?|items)";
const SURE = new RegExp(
  `^(${SCOPE})?(${TOTAL}|${MIDDLE}|${SPREAD}|${QUANTILE})(${OBJECT})?$|^(row ?sums?|row ?means|sum of .+)$`,
);
const POSSIBLE =
  /^(sum|max|min|sd|std|se|sem|var|n|count|range|mode|all|high(est)?|low(est)?|p(25|50|75)|(25|50|75)%)$/;
const QUALIFIED = /\b(total|subtotal|sum|average|avg|mean|median|max|min|sd)\b/;
/** Rules out nearly every name at the cost of one search. */
const HINT =
  /tot|sum|som|gesamt|av[eg]|me[ad]|méd|mi[nt]|durch|moy|st[ad ]|st\.|de[vs]|cart|var|max|ness|kurt|%|qu|perc|vali|sd|count|range|mode|all|high|low|[合平]|^(n|sem?|p\d\d)\W*$/i;

/** Whether this text, as a row's label or a column's heading, says that it summarises the others. */
export function summaryLabel(cell: Cell): SummaryLabel | undefined {
  if (typeof cell === "number" || cell.length > 60 || !HINT.test(cell)) return undefined;
  const words = cell
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/\((\p{Sc}|[A-Z]{3})\)/u, "")
    .replace(/[\s_.:*()-]+/g, " ")
    .trim()
    .toLowerCase();
  if (SURE.test(words)) return "sure";
  return POSSIBLE.test(words) || QUALIFIED.test(words) ? "possible" : undefined;
}
