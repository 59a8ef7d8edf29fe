// @ts-check
// Knows which forms hold typing that has not been saved.

/** @param {Element | null} element a form, or anything inside one */
export function markUnsaved(element) {
  element?.closest("form[data-guarded]")?.setAttribute("data-unsaved", "");
}

/** @param {Element | null} form */
export function markSaved(form) {
  form?.removeAttribute("data-unsaved");
}

export function hasUnsavedInput() {
  return document.querySelector("main [data-unsaved]") !== null;
}

/** Whether drawing the view anew would lose typing, a chosen file, or an action that has not ended. */
export function hasWorkInHand() {
  return document.querySelector('main :is([data-unsaved], [data-in-hand], form[aria-busy="true"])') !== null;
}

/** Asks first if typing would be lost. */
export function mayLeave() {
  if (hasUnsavedInput() && !confirm("Leave without saving your changes?")) return false;
  document.querySelectorAll("[data-unsaved]").forEach(markSaved);
  return true;
}

addEventListener("beforeunload", (event) => {
  if (hasUnsavedInput()) event.preventDefault();
});
