// @ts-check
// Shows why a form's action failed. A control's name is the API's name of its field, so a violation finds its place.
import { detailsOf } from "../http.js";
import { plain } from "../wording.js";

/**
 * @param {HTMLFormElement} element
 * @param {Error | null} error null clears what was shown
 */
export function showProblem(element, error) {
  const violations = detailsOf(error).violations ?? [];
  const places = /** @type {HTMLElement[]} */ ([...element.querySelectorAll(".violation")]);
  const placeOf = (/** @type {string} */ name) =>
    places.find(({ dataset }) => dataset.field === name) ??
    places.find(({ dataset }) => dataset.field === name.replace(/[.[].*/, ""));
  places.forEach((place, index) => {
    const messages = violations.filter(({ field }) => placeOf(field) === place).map(readable);
    const control = place.parentElement?.querySelector("[name]");
    place.textContent = messages.join(" ");
    place.id = messages.length ? `violation-${[...document.forms].indexOf(element)}-${index}` : "";
    if (!place.matches(".field > *")) return;
    control?.setAttribute("aria-invalid", String(messages.length > 0));
    control?.setAttribute("aria-describedby", place.id);
  });
  const alert = /** @type {Element} */ (element.lastElementChild);
  const allPlaced = violations.length > 0 && violations.every(({ field }) => placeOf(field));
  alert.textContent = allPlaced ? "Nothing was saved. Correct what is marked above." : (error?.message ?? "");
  /** @type {HTMLElement | null} */ (element.querySelector('[aria-invalid="true"]'))?.focus();
}

/** @param {import("../http.js").Violation} violation The server starts it with a path such as reads[1]. */
function readable({ field, message }) {
  return message.startsWith(`${field} `) ? `This${message.slice(field.length)}` : plain(message);
}
