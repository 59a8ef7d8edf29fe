// @ts-check
// What a release's backup holds, and the query that reads it all. A new table needs a row here.
import { fieldsOfTheDay, runADay } from "./day.mjs";

/** What COPY, JSON, SQL and a careless character set each get wrong. */
const AWKWARD = JSON.stringify("Tab\tline\n\\N\n\\.\n'single' \"double\" <b> %_ =1+1 Мы 猫 עברית 📚");

const FILE = `title,authors,isbn,pages,price,shelf mark,status,date read
Persuasion,Jane Austen,,249,8.00,A1,read,2024-03-17
Mansfield Park,Jane Austen,9780141439519,many,,A2
,,,12,,A3
`;

/** @param {import("./client.mjs").Client} admin */
export async function fill(admin) {
  /** @param {string} fields */
  const book = (fields) => admin.change("addBook", `input: {${fields}}`, "Book");
  /** @param {string} fields */
  const author = (fields) => admin.change("addAuthor", `input: {${fields}}`, "Author");

  const tolkien = await author(`name: "J.R.R. Tolkien", bio: ${AWKWARD}, country: "England", yearBorn: 1892`);
  const mergedAuthor = await author('name: "John Ronald Reuel Tolkien"');
  const hobbit = await book(`title: "The Hobbit", subtitle: "or, There and Back Again", sortTitle: "Hobbit 1",
    description: ${AWKWARD}, isbn: "9780547928227", language: "en-GB", publisher: "Allen & Unwin",
    published: "1937-09-21", pages: 300, genres: ["Fantasy", "NULL", "{a, \\"b\\"} \\\\"],
    series: {name: "Middle-earth", position: "0.5"}, coverUrl: "https://example.org/hobbit.jpg?size=2",
    priceCents: 1899, currency: "GBP", stock: 0, costCents: 950, format: HARDCOVER, edition: "2nd", volume: "1",
    popularity: 70, originalScript: "Хоббит", attributes: [{name: "Note: 1", value: ${AWKWARD}}],
    identifiers: [{scheme: "sku", value: "H-1"}, {scheme: "isbn", value: "9780261102217"}],
    credits: [{authorId: ${tolkien}}, {authorId: ${mergedAuthor}, role: ILLUSTRATOR}]`);
  const odyssey = await book(`title: "The Odyssey", published: "-0700", priceCents: 2147483647,
    credits: [{name: "Homer"}, {name: "Samuel Butler", role: TRANSLATOR}]`);
  const cat = await book(
    'title: "吾輩は猫である", author: "夏目漱石", language: "ja", priceCents: 700, currency: "JPY"',
  );
  const mergedBook = await book('title: "Odyssey", pages: 541, genres: ["Poetry"]');

  const users = [];
  for (const [role, rating] of [
    ["EDITOR", 4.25],
    ["READER", 5],
    ["READER", 0.25],
  ]) {
    const account = { email: `desk${users.length}@example.org`, password: "a password for tests" };
    const input = `email: "${account.email}", password: "${account.password}", firstName: "Désk", lastName: "${role}"`;
    users.push(await admin.change("createUser", `input: {${input}}, role: ${role}`, "User"));
    const user = await admin.login(account);
    await user.change("addReview", `bookId: ${hobbit}, input: {rating: ${rating}, comment: ${AWKWARD}}`, "Review");
    await user.change("addReview", `bookId: ${mergedBook}, input: {rating: 3}`, "Review");
  }
  const patch = `adminNotes: ${AWKWARD}, preferences: {z: [1.5, null], a: ${AWKWARD}}, isActive: false`;
  await admin.change("updateUser", `id: ${users[1]}, input: {${patch}}`, "User");
  await admin.data(`mutation { deleteUser(id: ${users[2]}) }`);
  await admin.change("createApiToken", 'label: "expiring", expiresAt: "2999-01-31T12:00:00Z"', "Session");
  const apiToken = await admin.change("createApiToken", 'label: "till", role: EDITOR', "Session");

  await admin.change("mergeAuthors", `duplicateId: ${mergedAuthor}, intoId: ${tolkien}`, "Author");
  await admin.change("mergeBooks", `duplicateId: ${mergedBook}, intoId: ${odyssey}`, "Book");
  await admin.change("updateAuthor", `id: ${tolkien}, input: {sortName: "Tolkien, John"}`, "Author");
  const job = await admin.import(FILE, "wait=true&otherColumns=keep&library=mine&fileName=shelves.csv");
  await admin.data(`mutation { adjustStock(changes: [{bookId: ${hobbit}, delta: 3}], reason: ${AWKWARD},
    idempotencyKey: "delivery 1") { __typename } }`);
  const account = { email: "reader@example.org", password: "a password for tests" };
  await admin.change("createUser", `input: {email: "${account.email}", password: "${account.password}"}`, "User");
  const reader = await admin.login(account);
  const day = await runADay(admin, reader, [hobbit, odyssey, cat], AWKWARD);
  const deleted = await book('title: "Withdrawn"');
  await admin.change("addReview", `bookId: ${deleted}, input: {rating: 2}`, "Review");
  for (const id of [hobbit, deleted]) {
    const entry = `status: PAUSED, shelves: ["NULL", "a, b"], owned: true, currentPage: 12, notes: ${AWKWARD},
      reads: [{}, {started: "2020", finished: "2021-03-04"}]`;
    await admin.change("setLibraryEntry", `bookId: ${id}, input: {${entry}}`, "LibraryEntry");
  }
  await admin.data(`mutation { deleteBook(id: ${deleted}) }`);
  return { apiToken, ids: { mergedAuthor, mergedBook, job, deleted, ...day } };
}

/** @param {Record<string, string>} ids */
export function everything({ mergedAuthor, mergedBook, job, deleted, ...day }) {
  return `{
    books(orderBy: TITLE_ASC) {
      id version title subtitle sortTitle description isbn language publisher published pages genres
      series { name position } coverUrl priceCents currency stock costCents createdAt updatedAt
      format edition volume popularity originalScript identifiers { scheme value } attributes { name value }
      history { version at reason user { id } importJob { id } changes { field before after } }
      myEntry { id status shelves owned currentPage notes added reads { started finished } }
      credits { role author { id } } reviewCount averageRating
      reviews { id rating comment createdAt user { id } }
    }
    authors { id version name sortName bio country yearBorn bookCount }
    users {
      id email firstName lastName role isActive preferences adminNotes createdAt
    }
    currentUser { apiTokens { id label role expiresAt } }
    genres { name bookCount }
    ${fieldsOfTheDay(day)}
    mergedBook: book(id: ${mergedBook}) { id }
    mergedAuthor: author(id: ${mergedAuthor}) { id }
    deleted: book(id: ${deleted}) { id }
    misspelt: search(term: "hobit tolkien") { id }
    japanese: search(term: "猫") { id }
    filtered: books(filter: { publisher: "allen & unwin", series: "middle-earth", genre: "fantasy" }) { id }
    importJob(id: ${job}) {
      fileName libraryEntries status rows created updated unchanged rejected format columns { header field sample }
      problemCount problems { line column message rejected }
    }
  }`.replace(/\s+/g, " ");
}
