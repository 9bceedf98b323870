// Builds the files that ship in the integration. With --check, fails if they are stale.
import console from "node:console";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import process from "node:process";

import { buildSync } from "esbuild";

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

mkdirSync(outdir, { recursive: true });
for (const { path, text } of outputFiles) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (readFileSync(path, "utf8") !== text) {
    console.error(`${basename(path)} is stale; run script/generate`);
    process.exitCode = 1;
  }
}
