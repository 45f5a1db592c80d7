import { headingWords } from "../headings";

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** Words for facts about a respondent, for times, and for what survey and auction software keeps count of. */
const SURE = words(`age gender sex female male income salary earnings wage education educ edu schooling gpa employed
  employment occupation married marital household hh ethnicity nationality zip zipcode postcode postal birth born dob yob
  latitude longitude lat lon lng bmi alter geschlecht einkommen edad sexo
  time timestamp duration elapsed rt latency datetime date created updated started submitted seconds secs ms minutes
  period subsession treatment cohort progress finished completed consent attention recaptcha participate weight wt wgt
  pweight merge score rating satisfaction likert confidence payoff profit endowment winner won quantity qty rank id
  feedback bids bidders bidderrate openbid dummy iteration yrs inc ts nps`);

/** These also name things that are sold, such as a student's ticket or a day's pass. */
const POSSIBLE =
  words(`student kids children major degree region country city state urban race group order level class size
  block stock session wave trial round check status type version condition treat arm role day week month year hour count
  units number num n code page seat paddle risk`);

/** These say nothing themselves. */
const FILLERS =
  words(`what which is has are you your how many in of the per at to years respondent player participant subject
  bidder buyer seller user person auction bid total no nr start end first last response reaction completion annual monthly
  net gross survey sampling sample location taken spent highest passed category cat bracket resp work left remaining usd eur log q v`);

/** A program's name for a time or a count, whatever it is of: `interviewtime`, `page_clicks_count`. */
const COMPUTED_NAME = /^([a-z]{5,}|\w+_)(time|seconds|duration|count|score)$/;
const RATING_SCALE = /[([][01] ?(-|–|to) ?(5|7|9|10)[)\]]$/;

const isKnown = (word: string): boolean => SURE.has(word) || POSSIBLE.has(word) || FILLERS.has(word);

/** Splits `bidtime` and `hhsize` in two. Other short words would be found in too many names of things. */
function parts(word: string): string[] {
  const isPart = (part: string): boolean => isKnown(part) && (part.length > 2 || part === "id" || part === "hh");
  for (let at = 2; at < word.length - 1 && !isKnown(word); at++) {
    const halves = [word.slice(0, at), word.slice(at)];
    if (halves.every(isPart)) return halves;
  }
  return [word];
}

/**
 * Whether a heading names something other than a value. Every word of it must be known, so "age in years" is `sure`
 * and "Age of Empires" is not.
 */
export function bookkeepingHeading(heading: string): "sure" | "possible" | undefined {
  if (/^(\w+\.\d+\.)?(participant|session|subsession|group)\.\w/.test(heading)) return "sure";
  if (COMPUTED_NAME.test(heading) || RATING_SCALE.test(heading)) return "sure";
  const found = (
    headingWords(heading)
      .replace("how old", "age")
      .match(/\p{L}+/gu) ?? []
  ).flatMap(parts);
  if (!found.every(isKnown)) return undefined;
  if (found.some((word) => SURE.has(word))) return "sure";
  return found.some((word) => POSSIBLE.has(word)) ? "possible" : undefined;
}
