// @ts-check
// The server writes its messages for programmers too. This puts the parts that name ids, mutations and parameters in
// the words of the page.

/** @type {[pattern: RegExp, replacement: string][]} */
const REPLACEMENTS = [
  [/ \(book \d+\)/g, ""],
  [/^(Merged with|Undid the merge with) book \d+.*/s, "$1 a duplicate"],
  [/^Undid the merge into book \d+$/, "Brought back from a merge"],
  [/^Undid import \d+$/, "Undid an import or a bulk edit"],
  [/ \(job \d+\)/, ""],
  [/export with editable=true\./, "export the catalogue from this page, and edit that file."],
  [/import with mode=update\./, "choose “Only update my books”."],
  [/import it with copies=keep\./, "tick “Each row or item is a physical copy”."],
  [/add again=true\./, "tick “Book it even if this file has been booked before”."],
  [/^There is no book in the trash with the id .*/, "This book is no longer in the trash."],
  [/^There is no merged book with the id .*/, "This merge has already been undone."],
  [/^There is no (.+?) with the id .*/, "This $1 no longer exists. Someone may have deleted it."],
  [/^duplicateId and intoId refer to the same (\w+)\./, "These two have already been merged into one $1."],
  [/ Use updateReview to change your review\./, " Reload the page to change your review."],
  [/, or use mergeAuthors\./, ", or merge the author into another."],
  [/^Expected version \d+, but .*/, "Someone else has just changed this. Try again."],
  [/^(Nothing was stored, because another change has altered the same values): .*/, "$1."],
  [/^This needs the role (\w+).*/, "Your account does not have the role for this any more."],
  [/^This needs .* Call login.*/, "Your session has ended. Sign in again."],
  [
    /^This idempotencyKey has already been used.*/,
    "Your earlier attempt was stored after all, without what you have changed since. Check that before you go on.",
  ],
  [/ Send (it as the body|one), as curl .*/, ""],
  [/import again with sheet=all or sheet=NAME\.$/, "choose them under “Sheet”."],
  [/(import again|Import each) with sheet=NAME\.$/, "choose it under “Sheet”."],
  [/^The option (sheet|column) names/, "You chose the $1"],
  [/, add column=.*:ignore/, ", set this column to “Not used”"],
  [/import again with header=none and .*?column=2:title\./, "tick “The first row is already a book”."],
  [/ Rename a column, or say what it holds, as in column=Name:title\./, " Choose what each column holds below."],
  [/, add header=none and .*?column=2:title\./, ", tick the box that says so."],
  [/import again with column=Header:title\./, "choose that under “Read as”."],
  [/, add header=none\.$/, ", tick the box that says so."],
  [/add nonBooks=keep\./, "tick “Also import what is not a book”."],
  [/import again with column=.*:\w+\.$/, "choose that under “Read as”."],
  [/name one with the option currency/, "choose one under “Currency”"],
  [/Import again with dateOrder=dmy or dateOrder=mdy\./, "Choose the order under “Dates”."],
];

/** @param {string} message */
export function plain(message) {
  return REPLACEMENTS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message);
}
