import js from "@eslint/js";
import lit from "eslint-plugin-lit";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  lit.configs["flat/recommended"],
  ...typescript.configs.recommendedTypeChecked.map((each) => ({ ...each, files: ["src/**/*.ts"] })),
  {
    files: ["src/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    // Lit calls a template's listeners with the element as `this`.
    rules: { "@typescript-eslint/unbound-method": "off" },
  },
];
