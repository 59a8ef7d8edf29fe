// @ts-check
// The address of every view. The server reads the paths from this file, so each must start its own line.
import { addBookView } from "./editing/add-book.js";
import { addAuthorView, editAuthorView } from "./editing/author.js";
import { editBookView } from "./editing/book.js";
import { bulkEditView } from "./editing/bulk.js";
import { coverView } from "./editing/cover.js";
import { editionsView } from "./editing/editions.js";
import { historyView } from "./editing/history.js";
import { lookalikesView } from "./editing/lookalikes.js";
import { mergeAuthorView, mergeBookView } from "./editing/merge.js";
import { trashView } from "./editing/trash.js";
import { importView } from "./importing/import.js";
import { importJobView, importsView } from "./importing/past.js";
import { addBorrowerView, borrowersView, borrowerView, cardsView } from "./lending/borrowers.js";
import { deskView } from "./lending/desk.js";
import { loansView } from "./lending/loans.js";
import { forRole } from "./parts/notices.js";
import { copiesView, editCopyView } from "./selling/copies.js";
import { labelsView } from "./selling/labels.js";
import { salesView } from "./selling/sales.js";
import { tillView } from "./selling/till.js";
import { accountView } from "./views/account.js";
import { authorView } from "./views/author.js";
import { bookView } from "./views/book.js";
import { catalogueView, genresView } from "./views/catalogue.js";
import { libraryView } from "./views/library.js";
import { registerView, signInView } from "./views/sign-in.js";
import { usersView, userView } from "./views/users.js";

/** @type {Record<string, import("./router.js").View>} */
export const VIEWS = {
  "/": catalogueView,
  "/search": catalogueView,
  "/genre": catalogueView,
  "/genres": genresView,
  "/books/:id": bookView,
  "/books/:id/copies": copiesView,
  "/authors/:id": authorView,
  "/sign-in": signInView,
  "/register": registerView,
  "/account": forRole("READER", accountView),
  "/library": forRole("READER", libraryView),
  "/import": forRole("READER", importView),
  "/imports": forRole("READER", importsView),
  "/imports/:id": forRole("READER", importJobView),
  "/add-book": forRole("EDITOR", addBookView),
  "/books/:id/edit": forRole("EDITOR", editBookView),
  "/books/:id/history": forRole("EDITOR", historyView),
  "/books/:id/merge": forRole("EDITOR", mergeBookView),
  "/books/:id/cover": forRole("EDITOR", coverView),
  "/books/:id/editions": editionsView,
  "/lookalikes": forRole("EDITOR", lookalikesView),
  "/add-author": forRole("EDITOR", addAuthorView),
  "/authors/:id/edit": forRole("EDITOR", editAuthorView),
  "/authors/:id/merge": forRole("EDITOR", mergeAuthorView),
  "/bulk-edit": forRole("EDITOR", bulkEditView),
  "/till": forRole("CLERK", tillView),
  "/desk": forRole("CLERK", deskView),
  "/loans": forRole("CLERK", loansView),
  "/borrowers": forRole("CLERK", borrowersView),
  "/borrowers/:id": forRole("CLERK", borrowerView),
  "/add-borrower": forRole("CLERK", addBorrowerView),
  "/cards": forRole("CLERK", cardsView),
  "/sales": forRole("EDITOR", salesView),
  "/labels": forRole("EDITOR", labelsView),
  "/copies/:id/edit": forRole("EDITOR", editCopyView),
  "/trash": forRole("EDITOR", trashView),
  "/users": forRole("ADMIN", usersView),
  "/users/:id": forRole("ADMIN", userView),
};
