// @ts-check
import { find, moveFocus } from "./dom.js";
import { addAuthorView, editAuthorView } from "./editing/author.js";
import { addBookView, editBookView } from "./editing/book.js";
import { historyView } from "./editing/history.js";
import { mergeAuthorView, mergeBookView } from "./editing/merge.js";
import { trashView } from "./editing/trash.js";
import { importView } from "./importing/import.js";
import { importJobView, importsView } from "./importing/past.js";
import { updateBackupStatus } from "./parts/backup-status.js";
import { updateMasthead } from "./parts/masthead.js";
import { forRole } from "./parts/notices.js";
import { show, start } from "./router.js";
import { onTokenChange } from "./token.js";
import { hasUnsavedInput } from "./unsaved.js";
import { accountView } from "./views/account.js";
import { authorView } from "./views/author.js";
import { bookView } from "./views/book.js";
import { catalogueView, genresView } from "./views/catalogue.js";
import { libraryView } from "./views/library.js";
import { registerView, signInView } from "./views/sign-in.js";
import { usersView, userView } from "./views/users.js";

// colophon.page.PageRoutes lists these paths too, so that each survives a reload.
start(
  {
    "/": catalogueView,
    "/search": catalogueView,
    "/genre": catalogueView,
    "/genres": genresView,
    "/books/:id": bookView,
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
    "/trash": forRole("EDITOR", trashView),
    "/users": forRole("ADMIN", usersView),
    "/users/:id": forRole("ADMIN", userView),
  },
  (visit) => {
    updateMasthead(visit);
    updateBackupStatus(visit);
  },
);
// A form that is being filled in outlives its session. Saving it then asks to sign in again.
onTokenChange(() => hasUnsavedInput() || show({ focus: false }));
find("#skip").addEventListener("click", () => moveFocus(find("main h1")));
