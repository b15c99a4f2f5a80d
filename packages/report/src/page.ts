import { baseStyle } from "./base-style.js";
import { type Content, Html, html, named } from "./html.js";

export interface Section {
  readonly id: string;
  readonly title: string;
  /** A shorter title, for the row of links. */
  readonly link?: string;
  readonly body: Content;
}

interface Page {
  readonly title: string;
  /** What stands under the title. */
  readonly summary: Content;
  readonly sections: readonly Section[];
  /** Sections that stay in view beside the others on a wide screen. */
  readonly aside?: readonly Section[];
  /** What floats above the sections. */
  readonly overlay?: Html;
  readonly style: string;
  readonly script?: string;
}

// The browser itself then keeps the promise that the page loads nothing.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

function section({ id, title, body }: Section): Html {
  return html`<section id="${id}" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${title}</h2>
    ${body}
  </section>`;
}

/** A wide table scrolls within itself, also by keyboard, so that the page never scrolls sideways. */
export function scrollable(label: string, table: Html): Html {
  return html`<div class="scroll" role="group" aria-label="${label}" tabindex="0">${table}</div>`;
}

interface TableParts {
  readonly className?: string;
  readonly caption?: Content;
  /** The cells of the head's one row. */
  readonly head: Content;
  readonly rows: Content;
}

export function scrollableTable(label: string, { className, caption, head, rows }: TableParts): Html {
  const table = html`<table ${className && html`class="${className}"`}>
    ${
      caption &&
      html`<caption>
        ${caption}
      </caption>`
    }
    <thead>
      <tr>
        ${head}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
  return scrollable(label, table);
}

/** The headline figures of a page. */
export function figures(entries: readonly (readonly [label: string, value: string])[]): Html {
  const items = entries.map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
      </div>`,
  );
  return html`<dl class="figures">${items}</dl>`;
}

/** One whole document, with its styles and script inside it. */
export function page({ title, summary, sections, aside = [], overlay, style, script }: Page): string {
  const links = [...sections, ...aside].map(({ id, title, link = title }) => html`<a href="#${id}">${link}</a>`);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <meta name="generator" content="Roundsmith" />
        <title>${title}</title>
        ${new Html(`<style>${baseStyle}${style}</style>`)}
      </head>
      <body>
        <header>
          <h1>${named(title)}</h1>
          ${summary}
        </header>
        ${links.length > 1 && html`<nav aria-label="Sections">${links}</nav>`}
        <main>
          <div class="primary">${sections.map(section)}</div>
          ${aside.length > 0 && html`<div class="aside">${aside.map(section)}</div>`}
        </main>
        ${overlay}
        <footer>Made with Roundsmith</footer>
        ${script !== undefined && new Html(`<script>${script}</script>`)}
      </body>
    </html>`.markup;
}
