// @ts-check
// The public API, as the user whose page this is. The types of the operations are made by src/checks.
import { fragment, operate, Refusal, refusal, send } from "./http.js";
import { asShownUser } from "./session.js";

const BROKEN_UPLOAD =
  "The upload broke off, or its reply was lost. If you pressed Import, look under “Past imports” before you try again. " +
  "Otherwise the file may be too large, or have changed.";

fragment(`fragment Errors on UserError { __typename message
  ... on ValidationError { violations { field message } } ... on Conflict { currentVersion existingId } }`);

/**
 * @template {keyof Api.Operations} Source
 * @param {Source} source
 * @param {Api.Operations[Source]["variables"]} [variables]
 */
export function graphql(source, variables) {
  return asShownUser((token) => operate(source, variables, token));
}

/**
 * @template {keyof Api.Operations} Source
 * @typedef {Api.Operations[Source]["data"] extends {result: infer Result} ? Exclude<Result, {message: string}> : never}
 *   Success
 */

/**
 * A mutation that names its field `result`, and selects `message` only from a UserError, which it throws.
 * @template {keyof Api.Operations} Source
 * @param {Source} source
 * @param {Api.Operations[Source]["variables"]} variables
 * @returns {Promise<Success<Source>>}
 */
export async function mutate(source, variables) {
  const { result } = /** @type {{result: {message?: string} & import("./http.js").Details}} */ (
    await graphql(source, variables)
  );
  if (result.message) throw new Refusal(result.message, result);
  return /** @type {Success<Source>} */ (result);
}

/** @param {string} path */
export function download(path) {
  return asShownUser(async (token) => (await send(path, {}, token)).blob());
}

/** @type {(method: "PUT" | "DELETE", path: string, body?: FormData) => Promise<unknown>} */
export function write(method, path, body) {
  return asShownUser((token) => send(path, { method, body }, token));
}

/**
 * Uses XMLHttpRequest, because fetch does not tell how much it has sent.
 * @param {string} path
 * @param {File} file
 * @param {(share: number) => void} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<unknown>} the response as JSON
 */
export function upload(path, file, onProgress, signal) {
  return asShownUser(
    (token) =>
      new Promise((resolve, reject) => {
        const request = new XMLHttpRequest();
        request.open("POST", path);
        request.responseType = "json";
        request.setRequestHeader("authorization", `Bearer ${token}`);
        request.setRequestHeader("content-type", "application/octet-stream");
        request.upload.onprogress = (event) => onProgress(event.loaded / (event.total || 1));
        request.onload = () =>
          request.status < 300 ? resolve(request.response) : reject(refusal(request.status, request.response));
        request.onerror = () => reject(new Error(BROKEN_UPLOAD));
        request.onabort = () => reject(signal.reason);
        signal.addEventListener("abort", () => request.abort());
        request.send(file);
      }),
  );
}
