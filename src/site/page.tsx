import type { ReactElement, ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { EXAMPLE_WORKBOOK, NOTICES } from "./addresses";
import { isFigure, type TextTable, WHAT_IF_WARNING } from "./reference";

const POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'";

/** A whole page of the site. `root` leads from the page to the site's top folder: "" or "../". */
export function renderPage(title: string, root: string, content: ReactNode): string {
  const page = (
    <html lang="en-GB">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · ROI Inventory`}</title>
        <link rel="icon" href={`${root}assets/icon.svg`} />
        <link rel="stylesheet" href={`${root}assets/site.css`} />
      </head>
      <body>
        <header>
          <a className="brand" href={`${root}index.html`}>
            <img src={`${root}assets/icon.svg`} alt="" width={28} height={28} />
            ROI Inventory
          </a>
          <nav aria-label="Site">
            <a href={`${root}help/index.html`}>Functions</a>
            <a href={`${root}help/index.html#inputs`}>Inputs</a>
            <a href={`${root}help/index.html#column-keys`}>Column keys</a>
            <a href={root + EXAMPLE_WORKBOOK}>Example workbook</a>
          </nav>
        </header>
        <main>{content}</main>
        <footer>
          The model is from San-José, Sicilia, Pando and Alcaide-López-de-Pablo (2021),{" "}
          <a href="https://doi.org/10.1111/itor.13038">doi:10.1111/itor.13038</a>. MIT licence;{" "}
          <a href={root + NOTICES}>third-party notices</a>.
        </footer>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}

/** A table whose first column names things that users type. */
export function NameTable({ label, rows: [header, ...rows] }: { label: string; rows: TextTable }): ReactElement {
  return (
    <Scroller label={label}>
      <table className="names">
        <thead>
          <tr>
            {header.map((text) => (
              <th key={text} scope="col">
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells]) => (
            <tr key={name}>
              <th scope="row">
                <code>{name}</code>
              </th>
              {cells.map((text, column) => (
                <td key={column} data-label={header[column + 1]}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

const LONGEST_UNWRAPPED = 30;

/** Cells as they look on a sheet. */
export function Cells({ label, rows }: { label: string; rows: TextTable }): ReactElement {
  const isNumeric = rows[0].map((_, column) => rows.some((row) => isFigure(row[column])));
  // One or two columns are a lone figure, or labels beside values.
  const hasHeader = rows[0].length > 2;
  return (
    <Scroller label={label}>
      <table className="cells">
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((text, column) => {
                const Tag = hasHeader && index === 0 && text ? "th" : "td";
                return (
                  <Tag key={column} className={isNumeric[column] ? "figure" : undefined}>
                    {text.length > LONGEST_UNWRAPPED ? <span className="sentence">{text}</span> : text}
                  </Tag>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** Focusable, so that a wide table can be scrolled by keyboard. */
function Scroller({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

export function WhatIfWarning(): ReactElement {
  return (
    <p className="warning" role="note">
      {WHAT_IF_WARNING}
    </p>
  );
}
