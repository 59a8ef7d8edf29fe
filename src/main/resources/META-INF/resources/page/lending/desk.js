// @ts-check
// The desk: one screen for lending and returning with a scanner.
import { html, nothing } from "lit-html";
import { stateful } from "../dom.js";
import { buttons } from "../parts/forms.js";
import { desk as frame } from "../parts/notices.js";
import { scanField } from "../parts/scan-field.js";
import { handleScan, LoanUnconfirmed } from "./circulation.js";

const EARLIER_ANSWERS = 30;

/** @type {import("../router.js").View} */
export async function deskView({ signal }) {
  let redraw = () => {};
  /** @type {{text: string, failed?: boolean}[]} The latest comes first. */
  let answers = [];
  /** @type {unknown} */
  let question = nothing;
  /** @type {(text: string, failed?: boolean) => void} */
  function answer(text, failed) {
    answers = [{ text, failed }, ...answers.slice(0, EARLIER_ANSWERS)];
    redraw();
  }

  /** @type {import("./circulation.js").Desk} */
  const desk = {
    borrower: null,
    // Not in a dialog, whose buttons the next scan would press.
    ask: (text, choices) =>
      new Promise((resolve) => {
        /** @type {(choice: [string, import("./circulation.js").Step]) => unknown} */
        const button = ([label, step]) =>
          html`<button @click=${() => {
            question = nothing;
            redraw();
            scans.focus();
            resolve(step());
          }}>${label}</button>`;
        question = html`<section class="panel" role="alert" data-unsaved>
          <p class="answer" dir="auto">${text}</p>
          ${buttons(...choices.map(button), button(["Cancel", async () => "Nothing was done."]))}
          <p class="quiet">Further scans wait until you have chosen.</p>
        </section>`;
        redraw();
      }),
  };
  const scans = scanField(
    "Scan a card or a book, or type a name or a title",
    async (code) => answer(await handleScan(desk, code)),
    (code, error) => {
      // The book may be lent already, and scanning it again must not take it back.
      if (error instanceof LoanUnconfirmed) return answer(`${code}: ${error.message}`, true);
      // It may have been the next person's card, whose books must not go to the person before.
      const wasChosen = desk.borrower;
      desk.borrower = null;
      answer(`${code}: ${error.message}${wasChosen ? " Scan the card again to go on lending." : ""}`, true);
    },
    signal,
  );
  function done() {
    scans.inTurn(async () => {
      desk.borrower = null;
      redraw();
    });
    scans.focus();
  }

  const content = stateful({}, (_, draw) => {
    redraw = draw;
    const { borrower } = desk;
    const [latest, ...earlier] = answers;
    const mode = borrower
      ? html`<h2>Lending to <a href="/borrowers/${borrower.id}" dir="auto">${borrower.name}</a></h2>
          <button class="primary" @click=${done}>Done</button>`
      : html`<h2>Taking books back</h2><p>Scan a book to return it. To lend, scan a card first.</p>`;
    return html`${mode}${scans.control()}${question}
      <p class="answer ${latest?.failed ? "error" : ""}" role="status" dir="auto">${question === nothing ? latest?.text : ""}</p>
      <ul class="quiet" aria-label="Earlier scans">${earlier.map(({ text, failed }) => html`<li class=${failed ? "error" : nothing} dir="auto">${text}</li>`)}</ul>`;
  });
  return frame("Desk", content, buttons(html`<a href="/loans">Loans</a>`, html`<a href="/borrowers">Borrowers</a>`));
}
