// @ts-check
// Search for both peers: the statement that Colophon runs for a correctly spelt term in Latin letters.
// Colophon's further statements, for a term that finds nothing, are left out; the workload never needs them.
import { joinedKey, withoutArticle, words as wordsOf } from "./keys.js";
import { BOOKS, shareOf } from "./word-shares.js";

const FILLERS = ["the", "and", "by", "of", "in", "to"];
const OPTIONAL = ["and", "by"];
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const MAX_GUESSED_LENGTH = 32;
const BATCH = 50;
const MAX_POPULAR_READS = BATCH * 400;
const COLUMNS = "book_id, title_key, short_key, words, renown";

/** @typedef {{ lookedUp: string, checked?: string }} Condition It is `checked` on popular books if it is common. */

/** @type {(key: string) => string} The titles from which a letter may have been dropped, or two swapped. */
function likelyTitles(key) {
  const guesses = [];
  for (let at = 0; at <= key.length && key.length <= MAX_GUESSED_LENGTH; at++) {
    const [before, after] = [key.slice(0, at), key.slice(at)];
    for (const letter of LETTERS) guesses.push(before + letter + after);
    if (after.length > 1) guesses.push(before + after[1] + after[0] + after.slice(2));
  }
  return guesses.join("\n");
}

/** @type {(word: string) => boolean} */
const isInitial = (word) => word.length === 1;

/** @type {(word: string) => boolean} */
const isAnchor = (word) => !isInitial(word) && !FILLERS.includes(word);

/**
 * The index is asked for the rare words, and its finds are checked for the others.
 * @param {string[]} words
 * @param {(value: string) => string} bind
 */
function wordConditions(words, bind) {
  const anchors = words.filter(isAnchor).length;
  /** @type {(parts: string[]) => string} */
  const allOf = (parts) => `${bind(parts.join(" & "))}::tsquery`;
  /** @type {(query: string, checked: string[], asPrefixes: boolean) => Condition} */
  function matching(query, checked, asPrefixes) {
    const rest = checked.length ? ` and ts_match_vq(words, (select ${allOf(checked)}))` : "";
    const common = BATCH < shareOf(words, asPrefixes) ** 2 * BOOKS;
    return {
      lookedUp: `words @@ (select ${query})${rest}`,
      checked: common ? `ts_match_vq(words, (select ${query}))${rest}` : undefined,
    };
  }
  /** @type {(checked: string[]) => string[]} */
  const besides = (checked) => words.filter((word) => !checked.includes(word));

  const common = words.filter((word) => anchors > 1 && !isAnchor(word));
  const loose = words.filter((word) => (isInitial(word) ? anchors > 0 : common.includes(word)));
  const completions = besides(loose)
    .map((word) => (anchors > 0 && !isAnchor(word) ? allOf([word]) : `words_like(${bind(word)}, '{}')`))
    .join(" && ");
  const unlessWhole = () => `nullif((${completions})::text, ${allOf(besides(loose))}::text)::tsquery`;
  return {
    whole: matching(allOf(besides(common)), common, false),
    prefixes: matching(
      loose.some(isInitial) ? completions : unlessWhole(),
      loose.map((word) => (isInitial(word) ? `${word}:*` : word)),
      true,
    ),
  };
}

/** @type {(word: string) => string[]} The word as the index has it for a genre or publisher, in singular and plural. */
function asSubject(word) {
  const other = word.endsWith("ies") ? word.replace(/ies$/, "y") : word.replace(/y$/, "ies");
  const withOrWithoutS = word.length > 1 && word.endsWith("s") ? word.slice(0, -1) : `${word}s`;
  return [...new Set([word, other, withOrWithoutS])].map((form) => `_${form}`);
}

/** @type {(words: string[]) => string} */
function subjectQuery(words) {
  const named = words.some(isAnchor) ? words.filter(isAnchor) : words;
  return [named.flatMap(asSubject), ...words.map((word) => [word, ...asSubject(word)])]
    .map((forms) => `(${forms.join(" | ")})`)
    .join(" & ");
}

/** @type {(typed: string[], words: string[], bind: (value: unknown) => string) => string} */
function bestMatch(typed, words, bind) {
  const runs = typed.flatMap((_, from) =>
    typed.slice(from).map((_, more) => joinedKey(typed.slice(from, from + more + 1))),
  );
  const mainTitles = [joinedKey(typed), joinedKey(wordsOf(withoutArticle(typed.join(" "))))];
  const isRun = `= any(cast((select ${bind(runs)}::text[]) as text[]))`;
  /** @type {(weight: string) => string} */
  const allIn = (weight) =>
    `ts_match_vq(words, (select ${bind(words.map((word) => `${word}:*${weight}`).join(" & "))}::tsquery))`;
  return `case when ${allIn("B")} or starts_with(title_key, ${bind(typed.join(""))})
                    or starts_with(short_key, ${bind(joinedKey(typed))}) then ${2 ** 31 - 1}
               when title_key ${isRun} then length(title_key) when rtrim(short_key, ':') ${isRun} then length(rtrim(short_key, ':'))
               when ${allIn("A")} then 0 else -1 end desc,
          (renown + 1) * case when short_key in (${mainTitles.map((key) => bind(`${key}:`))}) then 10 else 1 end desc`;
}

/** @type {(count: number) => string} */
const hits = (count) =>
  Array.from({ length: count }, (_, step) => `select book_id from step${step}`).join(" union all ");

/** @type {(step: number, condition: Condition, rank: string) => string} */
function stepQueries(step, { lookedUp, checked }, rank) {
  const fresh = step ? ` and book_id <> all(array(${hits(step)}))` : "";
  /** @type {(more: string) => string} */
  const sorted = (more) =>
    `select ${COLUMNS} from book_search where ${lookedUp}${more}${fresh} order by renown + 0 desc, book_id limit ${BATCH}`;
  /** @type {(matches: string) => string} */
  const ranked = (matches) =>
    `step${step} as (select book_id from (${matches}) match order by ${rank}, renown desc, book_id)`;
  if (!checked) return ranked(sorted(""));
  const popular = `popular${step}`;
  const others = sorted(` and book_id <> all(array(select book_id from ${popular}))`);
  return `${popular} as (
    select * from (select ${COLUMNS} from book_search order by renown desc, book_id limit ${MAX_POPULAR_READS}) popular
    where ${checked}${fresh} limit ${BATCH}), ${ranked(`select * from ${popular} union all (${others}) limit ${BATCH}`)}`;
}

/**
 * @param {string} term
 * @param {number} limit
 * @returns {{ text: string, values: unknown[] }} a query for `book_id`, best first
 */
export function searchStatement(term, limit) {
  if (limit < 0 || limit > BATCH) throw new Error(`A search gives 0 to ${BATCH} books.`);
  /** @type {unknown[]} */
  const values = [];
  /** @type {(value: unknown) => string} */
  const bind = (value) => `$${values.push(value)}`;
  const typed = wordsOf(term);
  const words = [...new Set(typed)].filter((word) => !typed.some(isAnchor) || !OPTIONAL.includes(word));
  const text = bind(term);
  const { whole, prefixes } = wordConditions(words, bind);
  const best = bestMatch(typed, words, bind);
  const exact = `title_key = (select ${bind(typed.join(""))})`;
  const asTyped = `(select case when title = ${text} then 0 when lower(title) = lower(${text}) then 1 else 2 end from book where id = book_id)`;
  const skus = [term, term.toUpperCase(), term.toLowerCase()].map((sku) => bind(`sku:${sku}`));
  const short = `(short_key = (select ${bind(joinedKey(typed))})
    or short_key = (select ${bind(joinedKey(wordsOf(withoutArticle(term))))}) and starts_with(title_key, ${bind(typed[0])}))`;
  const guesses = `select string_to_array(${bind(likelyTitles(typed.join("")))}, chr(10))
    where (select min(book_id + 0) from book_search where ${exact}) is null`;
  /** @type {[Condition, string][]} */
  const steps = [
    [{ lookedUp: exact }, asTyped],
    [
      { lookedUp: `book_id = any(array(select book_id from book_identifier where identifier in (${skus})))` },
      "renown desc",
    ],
    [{ lookedUp: short }, "renown desc"],
    [whole, best],
    [{ lookedUp: `title_key = any(cast((${guesses}) as text[]))` }, best],
    [prefixes, best],
    [{ lookedUp: `words @@ (select ${bind(subjectQuery(words))}::tsquery)` }, "renown desc"],
  ];
  const queries = steps.map(([condition, rank], step) => stepQueries(step, condition, rank));
  return { text: `with ${queries.join(", ")} ${hits(steps.length)} limit (select ${bind(limit)}::int)`, values };
}
