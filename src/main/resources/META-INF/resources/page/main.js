// @ts-check
import { announce, find, moveFocus } from "./dom.js";
import { scanElsewhere } from "./editing/add-book.js";
import { acceptDroppedFiles } from "./importing/import.js";
import { updateBackupStatus } from "./parts/backup-status.js";
import { forgetImages } from "./parts/cover.js";
import { clearMasthead, updateMasthead } from "./parts/masthead.js";
import { showAfresh, start } from "./router.js";
import { VIEWS } from "./routes.js";
import { onScan } from "./scanner.js";
import { onUserChange, startSession } from "./session.js";
import { hasWorkInHand } from "./unsaved.js";

startSession(hasWorkInHand);
onUserChange((former) => {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  clearMasthead();
  forgetImages();
  announce("");
  // The address of a library or of a list of people can name a shelf or a person.
  showAfresh(
    former && /^\/(library|users|borrowers|cards|loans)/.test(location.pathname) ? location.pathname : location.href,
  );
});
onScan(scanElsewhere);
acceptDroppedFiles();

start(VIEWS, (visit) => {
  updateMasthead(visit);
  updateBackupStatus(visit);
});
find("#skip").addEventListener("click", () => moveFocus(find("main h1")));
