import { css } from "lit";

export const styles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    color: var(--primary-text-color);
    /* The theme's own colour is too pale for text. */
    --accent: color-mix(in srgb, var(--primary-color) 55%, var(--primary-text-color));
  }
  :host(:not(pro-monitor-backups)) {
    gap: 16px;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  a {
    color: var(--accent);
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    border-bottom: 1px solid var(--divider-color);
  }
  nav a {
    padding: 12px 16px;
    border-bottom: 2px solid transparent;
    color: inherit;
    text-decoration: none;
  }
  nav a[aria-current] {
    border-color: var(--primary-color);
    color: var(--accent);
    font-weight: 500;
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--header-height, 56px);
    padding: 0 16px;
  }
  h1,
  h2 {
    margin: 0;
    font-size: 20px;
    font-weight: 400;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    box-sizing: border-box;
    width: 100%;
    max-width: 960px;
    margin: 0 auto;
    padding: 16px;
  }
  main:is(.monitors, .history) {
    max-width: 1400px;
  }
  .jobs {
    position: sticky;
    bottom: 64px;
    max-height: 50vh;
    overflow: auto;
    display: grid;
    gap: 8px;
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 16px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--card-background-color);
    overflow-wrap: break-word;
  }
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  .row,
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  li {
    padding: 8px 0;
    border-top: 1px solid var(--divider-color);
  }
  .fields {
    align-items: end;
    padding-top: 8px;
  }
  .held {
    align-items: start;
    padding: 8px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--warning-color) 18%, transparent);
  }
  .held summary {
    padding: 10px 0;
  }
  .held small {
    color: inherit;
  }
  .grow {
    flex: 1 1 220px;
    min-width: 0;
  }
  label.grow {
    display: grid;
    gap: 4px;
  }
  small,
  label.grow span {
    display: block;
    color: var(--secondary-text-color);
  }
  select,
  input[type="text"],
  input[type="search"],
  input[type="date"],
  button {
    box-sizing: border-box;
    min-width: 0;
    min-height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: 8px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
  }
  button {
    border-radius: 20px;
    color: var(--accent);
    cursor: pointer;
  }
  button.main {
    border-color: transparent;
    background: var(--accent);
    color: var(--card-background-color);
  }
  button.plain {
    padding: 0;
    border: none;
    border-radius: 4px;
    background: none;
    text-align: start;
  }
  button:is(:disabled, [aria-disabled]) {
    opacity: 0.5;
    cursor: default;
  }
  progress {
    accent-color: var(--primary-color);
  }
  .warning,
  [role="alert"] {
    padding: 8px 12px;
    border-left: 4px solid var(--warning-color);
    background: var(--secondary-background-color);
  }
  [role="alert"] {
    border-color: var(--error-color);
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 4px 8px;
    text-align: start;
  }
  tbody tr {
    border-top: 1px solid var(--divider-color);
  }
  tbody th {
    font-weight: 400;
  }
  .fleet thead button {
    color: inherit;
    font-weight: 500;
  }
  [aria-sort="ascending"] button::after {
    content: " ↑" / "";
  }
  [aria-sort="descending"] button::after {
    content: " ↓" / "";
  }
  .troubled {
    background: color-mix(in srgb, var(--warning-color) 14%, transparent);
  }
  .troubled small {
    color: inherit;
  }
  .details {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 440px));
    align-items: start;
    gap: 16px;
    padding: 8px 0;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 12px;
    margin: 0 0 12px;
  }
  dt {
    color: var(--secondary-text-color);
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  @media (max-width: 1200px) {
    .fleet tr > :nth-child(n + 7) {
      display: none;
    }
  }
  @media print {
    nav,
    ha-menu-button {
      display: none;
    }
  }
  @media screen and (max-width: 700px) {
    nav a {
      padding-inline: 10px;
    }
    main,
    section {
      padding: 8px;
    }
    .fleet tr > :nth-child(n + 4) {
      display: none;
    }
    .fleet :is(th, td) {
      padding: 4px;
    }
    .lines thead,
    .lines td:empty {
      display: none;
    }
    .lines :is(tbody, tr, td) {
      display: block;
      padding: 2px 0;
    }
    .lines td:first-child {
      font-weight: 500;
    }
    .lines td:not(:first-child)::before {
      content: attr(data-heading) ": ";
      color: var(--secondary-text-color);
    }
  }
  summary {
    padding: 4px 0;
    cursor: pointer;
  }
`;
