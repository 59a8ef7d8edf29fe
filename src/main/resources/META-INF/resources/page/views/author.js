// @ts-check
import { html, nothing } from "lit-html";
import { graphql } from "../api.js";
import { authorTools } from "../editing/tools.js";
import { notFound } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { SHELF_SIZE, shelf } from "../parts/shelf.js";
import { hasRole } from "../session.js";
import { count, year } from "../words.js";

const AUTHOR = `query AuthorPage($id: ID!, $limit: Int, $offset: Int) { author(id: $id) {
  id name otherNames bio country yearBorn bookCount
  books(orderBy: PUBLISHED_ASC, limit: $limit, offset: $offset) { ...ShelfBook } } }`;

/** @type {import("../router.js").View} */
export async function authorView({ id, query, user }) {
  const page = paging(query, SHELF_SIZE);
  const { author } = await graphql(AUTHOR, { id, ...page.variables });
  if (!author) return notFound("author");
  const { name, otherNames, bio, country, yearBorn, bookCount, books } = author;
  const facts = [
    otherNames.length > 0 && `Also ${otherNames.join(", ")}`,
    yearBorn != null && `Born ${year(yearBorn)}`,
    country,
    count(bookCount, "book"),
  ];
  const content = html`<hgroup>
      <h1 dir="auto">${name}</h1>
      <p>${facts.filter(Boolean).join(" · ")}</p>
    </hgroup>
    ${bio ? html`<p class="prose" dir="auto">${bio}</p>` : nothing}
    ${hasRole(user, "EDITOR") ? authorTools(author) : nothing}
    ${shelf(page.shown(books))} ${page.links(books)}`;
  return { title: name, content };
}
