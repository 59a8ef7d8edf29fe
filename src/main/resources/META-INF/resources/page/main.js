// @ts-check
import { announce, find, moveFocus } from "./dom.js";
import { addBookView, scanElsewhere } from "./editing/add-book.js";
import { addAuthorView, editAuthorView } from "./editing/author.js";
import { editBookView } from "./editing/book.js";
import { bulkEditView } from "./editing/bulk.js";
import { historyView } from "./editing/history.js";
import { mergeAuthorView, mergeBookView } from "./editing/merge.js";
import { trashView } from "./editing/trash.js";
import { acceptDroppedFiles, importView } from "./importing/import.js";
import { importJobView, importsView } from "./importing/past.js";
import { addBorrowerView, borrowersView, borrowerView, cardsView } from "./lending/borrowers.js";
import { deskView } from "./lending/desk.js";
import { loansView } from "./lending/loans.js";
import { updateBackupStatus } from "./parts/backup-status.js";
import { clearMasthead, updateMasthead } from "./parts/masthead.js";
import { forRole } from "./parts/notices.js";
import { showAfresh, start } from "./router.js";
import { onScan } from "./scanner.js";
import { copiesView, editCopyView } from "./selling/copies.js";
import { labelsView } from "./selling/labels.js";
import { salesView } from "./selling/sales.js";
import { tillView } from "./selling/till.js";
import { onUserChange, startSession } from "./session.js";
import { hasWorkInHand } from "./unsaved.js";
import { accountView } from "./views/account.js";
import { authorView } from "./views/author.js";
import { bookView } from "./views/book.js";
import { catalogueView, genresView } from "./views/catalogue.js";
import { libraryView } from "./views/library.js";
import { registerView, signInView } from "./views/sign-in.js";
import { usersView, userView } from "./views/users.js";

startSession(hasWorkInHand);
onUserChange((former) => {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  clearMasthead();
  announce("");
  // The address of a library or of a list of people can name a shelf or a person.
  showAfresh(
    former && /^\/(library|users|borrowers|cards|loans)/.test(location.pathname) ? location.pathname : location.href,
  );
});
onScan(scanElsewhere);
acceptDroppedFiles();

// colophon.page.PageRoutes lists these paths too, so that each survives a reload.
start(
  {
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
  },
  (visit) => {
    updateMasthead(visit);
    updateBackupStatus(visit);
  },
);
find("#skip").addEventListener("click", () => moveFocus(find("main h1")));
