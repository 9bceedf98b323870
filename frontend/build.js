// Builds the files that ship in the integration. With --check, fails if they are stale.
import console from "node:console";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import process from "node:process";

import { buildSync } from "esbuild";
import { Marked } from "marked";

const outdir = "../custom_components/pro_monitor/bundled/www";
const { outputFiles } = buildSync({
  entryPoints: { admin: "src/admin/page.ts", dashboard: "src/dashboard/index.ts" },
  outdir,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  write: false,
});

// Home Assistant's screens link to these pages of the docs, which the integration serves itself.
const PAGES = ["cables", "troubleshooting", "owners"];
const STYLE = `:root{color-scheme:light dark}body{font:16px/1.5 system-ui;max-width:52em;margin:auto;padding:1em}
pre{overflow:auto}table{border-collapse:collapse}td,th{border:1px solid #8886;padding:.3em .6em;text-align:start}`;
const renderer = {
  link({ href, tokens }) {
    const [text, page] = [this.parser.parseInline(tokens), href.split(".md")[0]];
    return PAGES.includes(page) ? `<a href="${page}.html">${text}</a>` : text;
  },
};
for (const page of PAGES) {
  const body = new Marked({ renderer }).parse(readFileSync(`../docs/${page}.md`, "utf8"));
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Pro Monitor</title>`;
  const text = `<!doctype html><html lang="en">${head}<style>${STYLE}</style>\n${body}`;
  outputFiles.push({ path: `${outdir}/${page}.html`, text });
}

mkdirSync(outdir, { recursive: true });
for (const { path, text } of outputFiles) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (readFileSync(path, "utf8") !== text) {
    console.error(`${basename(path)} is stale; run script/generate`);
    process.exitCode = 1;
  }
}
