// @ts-check
// Amounts in the minor unit of their currency.
import { graphql } from "../api.js";

/** @type {Api.CurrenciesQuery["currencies"]} */
export const currencies = [];

/** Call it before any other function here. */
export async function loadCurrencies() {
  if (currencies.length) return;
  const answer = await graphql(`query Currencies { currencies { code decimals assumed } }`);
  currencies.splice(0, currencies.length, ...answer.currencies);
}

/** @param {string | null | undefined} code none for the server's default */
export function currencyOf(code) {
  return (
    currencies.find((currency) => (code ? currency.code === code : currency.assumed)) ?? {
      code: code || "USD",
      decimals: 2,
    }
  );
}

/** @type {(minor: number, code: string | null | undefined) => string} such as "$9.99" */
export function money(minor, code) {
  const { code: currency, decimals } = currencyOf(code);
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (minor / 10 ** decimals).toLocaleString("en", { style: "currency", currency, ...digits });
}
