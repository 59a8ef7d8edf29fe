// @ts-check
// What an admin sees of the daily backups: a line in the footer, and a warning on top if they have stopped.
import { html, nothing, render } from "lit-html";
import { graphql } from "../api.js";
import { find } from "../dom.js";
import { hasRole } from "../session.js";
import { moment } from "../words.js";

/** @typedef {NonNullable<Api.BackupStatusQuery["backupStatus"]>} BackupStatus */

/** A day, with room for a backup that is still being written and for a change to summer time. */
const OVERDUE_MS = 27 * 60 * 60 * 1000;

/** @param {import("../router.js").Visit} visit */
export async function updateBackupStatus({ user, signal }) {
  // If the server cannot be reached, the view says so.
  const status = hasRole(user, "ADMIN") ? await fetchStatus().catch(() => null) : null;
  if (signal.aborted) return;
  const warning = status && warningOf(status);
  render(status ? summaryOf(status) : nothing, find("#backup-status"));
  render(warning ? html`<p class="error" role="alert">${warning}</p>` : nothing, find("#backup-warning"));
}

async function fetchStatus() {
  return (await graphql(`query BackupStatus { backupStatus { enabled lastSuccessAt failure } }`)).backupStatus;
}

/** @param {BackupStatus} status */
function summaryOf({ enabled, lastSuccessAt }) {
  const last = lastSuccessAt ? `Last backup: ${moment(lastSuccessAt)}.` : "There is no daily backup yet.";
  return enabled ? last : `${last} Set COLOPHON_BACKUP_DIR on the server to get one every day.`;
}

/** @param {BackupStatus} status */
function warningOf({ enabled, lastSuccessAt, failure }) {
  if (!enabled) return null;
  if (failure) return `The daily backup failed: ${failure}`;
  const overdue = lastSuccessAt && Date.now() - Date.parse(lastSuccessAt) > OVERDUE_MS;
  return overdue ? `No backup has been written since ${moment(lastSuccessAt)}.` : null;
}
