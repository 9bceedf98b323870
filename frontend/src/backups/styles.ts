import { css } from "lit";

export const styles = css`
  :host {
    display: block;
    color: var(--primary-text-color);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--header-height, 56px);
    padding: 0 16px;
    border-bottom: 1px solid var(--divider-color);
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
    max-width: 860px;
    margin: 0 auto;
    padding: 16px;
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 16px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--card-background-color);
    overflow-wrap: anywhere;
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
    color: var(--primary-color);
    cursor: pointer;
  }
  button.main {
    border-color: transparent;
    background: var(--primary-color);
    color: var(--text-primary-color);
  }
  button:disabled {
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
    text-align: start;
  }
  th {
    text-align: start;
  }
  summary {
    padding: 4px 0;
    cursor: pointer;
  }
`;
