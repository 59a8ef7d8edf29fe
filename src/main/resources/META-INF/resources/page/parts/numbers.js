// @ts-check
// Reads typed numbers. A bad one is refused like a violation from the server, and so shows at its field.
import { Refusal } from "../http.js";

const MAX_INT = 2 ** 31 - 1;

/**
 * @param {string} text
 * @param {string} field
 * @returns {number | null} null for a blank
 */
export function wholeNumber(text, field) {
  if (!text.trim()) return null;
  if (!/^[-+]?\d+$/.test(text.trim())) refuse(field, "Write a whole number.");
  return withinRange(Number(text), field);
}

/**
 * @param {string} text such as "9.99" or "9,99"
 * @param {number} decimals of the currency
 * @param {string} field
 * @returns {number | null} in the currency's minor unit, or null for a blank
 */
export function minorUnits(text, decimals, field) {
  if (!text.trim()) return null;
  const [, whole, fraction = ""] = /^(\d+)(?:[.,](\d+))?$/.exec(text.trim()) ?? [];
  if (whole === undefined || fraction.length > decimals) {
    refuse(field, `Write an amount such as ${amountText(12_345, decimals)}, without a currency sign.`);
  }
  return withinRange(Number(whole + fraction.padEnd(decimals, "0")), field);
}

/** @type {(minor: number | null | undefined, decimals: number) => string} */
export function amountText(minor, decimals) {
  return minor == null ? "" : (minor / 10 ** decimals).toFixed(decimals);
}

/** @type {(number: number, field: string) => number} */
function withinRange(number, field) {
  if (Math.abs(number) > MAX_INT) refuse(field, "This number is too large.");
  return number;
}

/** @type {(field: string, message: string) => never} */
export function refuse(field, message) {
  throw new Refusal(message, { violations: [{ field, message }] });
}
